import type { Traversable } from '../core/interfaces.js';
import type { Slot } from '../core/loop/cursor.js';
import { anyShielded } from '../core/loop/stack.js';
import { cursorOf, iteratorOf } from '../core/loop/to-cursor.js';
import { LogicException } from '../exceptions/logic-exception.js';
import { isPass } from './answers.js';
import type { Callback, Feed } from './feed.js';

/** Names the run that last started an iterator. */
interface Claim {
  by: object | undefined;
}

const claims = new WeakMap<object, Claim>();

/** One run over a synchronous source other than an array. */
export function cursorFeed(source: Traversable): Feed {
  const iterator = iteratorOf(source);
  const cursor = cursorOf(iterator);
  // An iterator has one position. Any other source can be read by several runs at once.
  const isShared = !cursor.isPrivate && !anyShielded(cursor);
  const claim: Claim = (isShared && claims.get(iterator)) || { by: undefined };
  if (isShared) claims.set(iterator, claim);
  const deletes = cursor.isPrivate && isInDeleteMode(iterator);
  const run = { isUnderWay: false, isClosed: false };

  const close = (isLastUsed?: boolean) => {
    if (run.isClosed) return;
    const { isUnderWay } = run;
    run.isClosed = true;
    run.isUnderWay = false;
    // A source that outlives the run must not give its last element again to the next.
    const keepsPlace = (isLastUsed && deletes) || anyShielded(cursor);
    if (isUnderWay && keepsPlace && cursor.valid()) cursor.next();
    cursor.close();
    if (cursor.isPrivate) cursor.afterLoop?.();
  };

  const end = () => {
    run.isUnderWay = false;
    close();
    return false;
  };

  const begin = (into: Slot) => {
    if (run.isClosed) return false;
    if (run.isUnderWay) throw overlap();
    run.isUnderWay = true;
    claim.by = run;
    cursor.rewind();
    return cursor.read(into);
  };

  const pull = (into: Slot) => {
    if (run.isUnderWay && claim.by === run) return cursor.step(into) || end();
    return begin(into) || end();
  };

  const filtered = (test: Callback) => (into: Slot) => {
    let isFound = pull(into);
    while (isFound && !isPass(test(into.value, into.key), into)) {
      isFound = run.isUnderWay && claim.by === run ? cursor.step(into) : begin(into);
    }
    return isFound || end();
  };

  return { pull, filtered, close };
}

/** Whether it is a list in `IT_MODE_DELETE`. Asking by name keeps the list out of a query's bundle. */
function isInDeleteMode(container: object): boolean {
  return !!(((container as { getIteratorMode?(): number }).getIteratorMode?.() ?? 0) & 1);
}

function overlap(): LogicException {
  return new LogicException(
    'Two runs overlap on an iterator, which has one position: call memoize() first',
  );
}
