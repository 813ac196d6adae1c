import { LogicException } from '../../exceptions/logic-exception.js';
import { INSPECT } from '../container/print.js';
import { checkIterable } from '../values/checks.js';
import { isMap } from '../values/realms.js';
import { Cursor, type Slot } from './cursor.js';

/** A JS iterable, or a function that makes one. */
export type NativeSource = Iterable<unknown> | (() => Iterable<unknown>);

/**
 * The Adapter from a JS iterable to a cursor. `next()` only notes that a step is owed; the
 * iterator is pulled when someone asks about the element.
 */
export class NativeCursor<V, K> extends Cursor<V, K> {
  override readonly isLazy = true;
  override readonly isStock = true;
  readonly #source: NativeSource;
  /** Whether the source is a `Map`, and so yields pairs of key and value. */
  readonly #isKeyed: boolean;
  #iterator: Iterator<unknown> | undefined;
  #value = undefined as V;
  #key = undefined as K;
  #position = 0;
  #pulled = 0;
  /** `ended` is for an iterator that has run out, and `closed` for one that was stopped early. */
  #state: 'open' | 'closed' | 'ended' | 'threw' = 'open';

  constructor(source: NativeSource) {
    super();
    this.#source = source;
    this.#isKeyed = isMap(source);
    // A generator object is open already, and has to be closed even if it is never pulled.
    if ((source as Partial<Iterator<V>>).next) this.#iterator = this.#open();
  }

  /** @throws LogicException if the source can be read only once, and has moved on. */
  rewind(): void {
    if (this.#pulled || this.#state !== 'open') {
      const fresh = this.#open();
      if (fresh === this.#iterator) {
        if (this.#position === 0 && (this.#state === 'open' || this.#state === 'ended')) return;
        throw spentGenerator();
      }
      this.close();
      this.#iterator = fresh;
    }
    this.#position = this.#pulled = 0;
    this.#state = 'open';
  }

  /** @throws LogicException if it has moved on from where its source was closed. */
  valid(): boolean {
    while (this.#state === 'open' && this.#pulled <= this.#position) this.#pull();
    if (this.#state !== 'closed') return this.#state === 'open';
    if (this.#pulled <= this.#position) throw closedSource();
    // The element at which it was closed stays readable.
    return true;
  }

  current(): V {
    return (this.valid() ? this.#value : undefined) as V;
  }

  key(): K {
    return (this.valid() ? this.#key : undefined) as K;
  }

  next(): void {
    this.#position++;
  }

  /** An adapter is printed as what it adapts. */
  [INSPECT](): unknown {
    return this.#source;
  }

  override step(into: Slot<V, K>): boolean {
    this.#position++;
    if (!this.valid()) return false;
    into.value = this.#value;
    into.key = this.#key;
    return true;
  }

  /** The iterator of a `Set` or a `Map` has nothing to close, and so can go on later. */
  override close(): void {
    if (this.#state !== 'open' || !this.#iterator?.return) return;
    this.#state = 'closed';
    this.#iterator.return();
  }

  #pull(): void {
    const iterator = (this.#iterator ??= this.#open());
    // An iterator that throws is finished, and must not be closed afterwards.
    this.#state = 'threw';
    const { done, value } = iterator.next();
    this.#state = done ? 'ended' : 'open';
    this.#value = this.#isKeyed ? value?.[1] : value;
    this.#key = this.#isKeyed ? value?.[0] : this.#pulled;
    this.#pulled++;
  }

  #open(): Iterator<unknown> {
    const source = this.#source;
    const iterable = checkIterable('Source', typeof source === 'function' ? source() : source);
    return iterable[Symbol.iterator]();
  }
}

/** The error for starting a one-shot source again. */
export function spentGenerator(): LogicException {
  return new LogicException(
    'Cannot rewind a spent generator: pass the generator function, memoize it, or use NoRewindIterator',
  );
}

/** The error for going on with a source that the end of a loop has closed. */
export function closedSource(): LogicException {
  return new LogicException(
    'Cannot go on after a loop has closed the source: use NoRewindIterator',
  );
}
