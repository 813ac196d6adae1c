import { LogicException } from '../../exceptions/logic-exception.js';
import { checkIterable } from '../values/checks.js';
import { CLOSE, ON_DEMAND, type Cursor } from './cursor.js';

/** A JS iterable, or a function that makes one. */
export type NativeSource<V> = Iterable<V> | (() => Iterable<V>);

/**
 * The Adapter from a JS iterable to a cursor. `next()` only notes that a step is owed; the
 * iterator is pulled when someone asks about the element.
 */
export class NativeCursor<V, K> implements Cursor<V, K> {
  readonly #source: NativeSource<V>;
  readonly #isKeyed: boolean;
  #iterator: Iterator<V> | undefined;
  #result: IteratorResult<V> | undefined;
  #position = 0;
  #pulled = 0;
  #done = false;

  /** With `isKeyed`, the source yields pairs of key and value, as a `Map` does. */
  constructor(source: NativeSource<V>, isKeyed = source instanceof Map) {
    this.#source = source;
    this.#isKeyed = isKeyed;
    // A generator object is open already, and has to be closed even if it is never pulled.
    if ((source as Partial<Iterator<V>>).next) this.#iterator = this.#open();
  }

  /** @throws LogicException if the source can be read only once, and has moved on. */
  rewind(): void {
    if (this.#pulled || this.#done) {
      const fresh = this.#open();
      if (fresh === this.#iterator) {
        if (this.#position === 0 && this.#result) return;
        throw spentGenerator();
      }
      this[CLOSE]();
      this.#iterator = fresh;
    }
    this.#position = this.#pulled = 0;
    this.#done = false;
  }

  valid(): boolean {
    while (!this.#done && this.#pulled <= this.#position) {
      this.#iterator ??= this.#open();
      // An iterator that throws is finished, and must not be closed afterwards.
      this.#done = true;
      this.#result = undefined;
      this.#result = this.#iterator.next();
      this.#done = !!this.#result.done;
      this.#pulled++;
    }
    return !this.#done;
  }

  current(): V {
    if (!this.valid()) return undefined as V;
    return this.#isKeyed ? this.#result!.value[1] : this.#result!.value;
  }

  key(): K {
    if (!this.valid()) return undefined as K;
    return this.#isKeyed ? this.#result!.value[0] : (this.#position as K);
  }

  next(): void {
    this.#position++;
  }

  get [ON_DEMAND](): boolean {
    return true;
  }

  [CLOSE](): void {
    if (this.#done) return;
    this.#done = true;
    this.#result = undefined;
    this.#iterator?.return?.();
  }

  #open(): Iterator<V> {
    const source = this.#source;
    return checkIterable('Source', typeof source === 'function' ? source() : source)[
      Symbol.iterator
    ]();
  }
}

/** The error for starting a one-shot source again. */
export function spentGenerator(): LogicException {
  return new LogicException(
    'Cannot rewind a spent generator: pass the generator function, memoize it, or use NoRewindIterator',
  );
}
