import { OPEN } from '../core/container/cursor-container.js';
import { CLOSE, type Slot } from '../core/loop/cursor.js';
import type { Traversable } from '../core/interfaces.js';
import { spentGenerator } from '../core/loop/native-cursor.js';
import { isShielded } from '../core/loop/stack.js';
import { checkSource, hasMethods, iteratorOf } from '../core/loop/to-cursor.js';
import { LogicException } from '../exceptions/logic-exception.js';
import { Link } from '../iterators/link.js';
import { put, type Feed, type Plan } from './feed.js';

/** Gives a query's plan. */
export const PLAN: unique symbol = Symbol();

/** Whatever `Query.fromAsync` can read. */
export type AsyncSource<V = unknown> = AsyncIterable<V> | (() => AsyncIterable<V>) | Traversable<V>;

/** How long closing waits for a source that is in the middle of a read, in milliseconds. */
const PATIENCE = 1000;

/** The run that last started each iterator. */
const claims = new WeakMap<object, { by?: object }>();

/** The async iterators and streams that have been started, since none can be started again. */
const started = new WeakSet<object>();

/** The plan for reading a synchronous source. @throws TypeError if it is not one. */
export function planOf(source: unknown): Plan {
  if (Array.isArray(source)) return () => arrayFeed(source);
  checkSource(source);
  return (source as { [PLAN]?: Plan })[PLAN] ?? (() => cursorFeed(source as Traversable));
}

/** The plan for reading a source of either kind. */
export function asyncPlanOf(source: unknown): Plan {
  if (hasMethods(source, PLAN)) return (source as { [PLAN]: Plan })[PLAN];
  if (hasMethods(source, Symbol.asyncIterator))
    return () => asyncFeed(source as AsyncIterable<unknown>);
  return typeof source === 'function' ? () => asyncPlanOf(source())() : planOf(source);
}

function arrayFeed(items: unknown[]): Feed {
  let index = 0;
  return {
    pull: (into) => index < items.length && put(into, items[index], index++),
    filtered: (test) => (into) => {
      for (let i = index; i < items.length; i++) {
        const value = items[i];
        if (!test(value, i)) continue;
        index = i + 1;
        return put(into, value, i);
      }
      index = items.length;
      return false;
    },
    close() {},
  };
}

/** A container, or a shielded source, can be read by several runs at once. An iterator cannot. */
function claimOn({ inner, cursor }: Link<unknown, unknown>): { by?: object } {
  if (OPEN in inner || isShielded(cursor)) return {};
  if (!claims.has(inner)) claims.set(inner, {});
  return claims.get(inner)!;
}

function overlap(): LogicException {
  return new LogicException(
    'Two runs overlap on an iterator, which has one position: call memoize() first',
  );
}

function cursorFeed(source: Traversable): Feed {
  const link = new Link(iteratorOf(source));
  const claim = claimOn(link);
  let state: 'new' | 'open' | 'closed' = 'new';
  const close = () => {
    if (state === 'closed') return;
    state = 'closed';
    // A source that outlives the run must not give its last element again to the next.
    if (link.valid && isShielded(link.cursor)) link.next();
    link.cursor[CLOSE]?.();
  };
  const pull = (into: Slot) => {
    if (state === 'closed') return false;
    const isFirst = state === 'new';
    if (isFirst) claim.by = link;
    else if (claim.by !== link) throw overlap();
    state = 'open';
    if (isFirst ? link.begin() : link.advance()) return link.copyTo(into);
    close();
    return false;
  };
  return { pull, close };
}

function asyncFeed(source: AsyncIterable<unknown>): Feed {
  // Opened as the run starts: a source such as `readline` drops what it emits before that.
  const iterator = source[Symbol.asyncIterator]();
  // A stream hands out a new iterator each time, though it can be read only once.
  const identity =
    hasMethods(source, 'read') || hasMethods(source, 'getReader') ? source : iterator;
  let reading: Promise<void> | undefined;
  let arrived: { value: unknown } | { error: unknown } | undefined;
  let key = -1;
  let isDone = false;

  const read = async () => {
    try {
      const result = await iterator.next();
      if (result.done) isDone = true;
      else arrived = { value: result.value };
    } catch (error) {
      isDone = true;
      arrived = { error };
    }
    reading = undefined;
  };

  return {
    pull(into) {
      const news = arrived;
      arrived = undefined;
      if (news && 'error' in news) throw news.error;
      if (news) return put(into, news.value, key++);
      if (isDone) return false;
      if (key < 0) {
        if (started.has(identity)) throw spentGenerator();
        started.add(identity);
        key = 0;
      }
      // A turn's delay makes sure that `reading` is set before `read` clears it.
      return (reading ??= Promise.resolve().then(read));
    },
    close() {
      if (isDone) return;
      isDone = true;
      started.add(identity);
      // The iterator of one of Node's streams cleans up only if it has been started.
      if (key < 0 && hasMethods(source, 'read')) (source as { destroy?(): void }).destroy?.();
      const closing = Promise.resolve(iterator.return?.());
      return reading ? withinPatience(closing) : closing;
    },
  };
}

/** A generator cannot close until its read ends, which on an idle stream may be never. */
function withinPatience(closing: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, PATIENCE);
    closing.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
