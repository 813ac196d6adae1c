import { attempt, instantiate } from '../core/instantiate.js';
import type { IteratorAggregate } from '../core/interfaces.js';
import { CURSOR, type Cursor } from '../core/loop/cursor.js';
import { openCursor } from '../core/loop/to-cursor.js';
import { STATE } from '../core/state.js';
import { wrongType } from '../core/values/describe.js';
import { ArrayIterator } from '../iterators/array-iterator.js';
import { AbstractArray, type ArrayInput } from '../php-array/abstract-array.js';
import { tableOf } from '../php-array/table-of.js';

/** `ArrayIterator` or a subclass of it. Whatever its constructor does, it gets the array's entries. */
export type ArrayIteratorClass = new (array: never) => { seek(position: number): void };

/**
 * PHP's array as an object: an ordered map with integer and string keys, that can append and sort.
 * It takes a snapshot of an array, a `Map` or a plain object, so the original never changes.
 *
 * | operation | cost |
 * | --- | --- |
 * | `get`, `set`, `has`, `delete`, `append` | O(1), amortized |
 * | the six sorts | O(n log n) |
 *
 * @example
 * ```ts
 * const stock = new ArrayObject<number, string>({ pears: 7, figs: 2 });
 * stock.set('plums', 4).asort();
 * [...stock.keys()]; // => ['figs', 'plums', 'pears']
 * ```
 */
export class ArrayObject<V = unknown, K = string | number>
  extends AbstractArray<V, K>
  implements IteratorAggregate<V, K>
{
  #iteratorClass: ArrayIteratorClass;

  /** Given another `ArrayObject` or an `ArrayIterator`, it shares its entries, as in PHP. */
  constructor(
    input?: ArrayInput<V, K>,
    flags?: number,
    iteratorClass: ArrayIteratorClass = ArrayIterator,
  ) {
    super(input, flags);
    this.#iteratorClass = checkIteratorClass(iteratorClass);
  }

  /** A new iterator over these very entries: a change made through one shows in the other. */
  getIterator(): ArrayIterator<V, K> {
    const iterator = iteratorOver(this, this.#iteratorClass);
    iterator.setFlags(iterator.getFlags() | this.getFlags());
    return iterator;
  }

  /** The class that `getIterator` builds. */
  getIteratorClass(): ArrayIteratorClass {
    return this.#iteratorClass;
  }

  /** @throws TypeError unless it is `ArrayIterator` or a subclass. */
  setIteratorClass(iteratorClass: ArrayIteratorClass): void {
    this.#iteratorClass = checkIteratorClass(iteratorClass);
  }

  /** Replaces all the entries with a snapshot of `input`, and returns the old ones. It gains `input`'s flags. */
  exchangeArray(input: ArrayInput<V, K>): Map<K, V> {
    const old = this.getArrayCopy();
    const table = tableOf<V, K>(input).copy();
    if (AbstractArray.wrappedBy(this)) {
      this[STATE] = table;
    } else {
      // In place, so that its iterators see the new entries.
      this[STATE].compact();
      this[STATE].adopt(table);
    }
    if (input instanceof AbstractArray) super.setFlags(super.getFlags() | input.getFlags());
    return old;
  }

  /** The values as they are stored. A subclass may well build its `getIterator()` from this. */
  override toArray(): V[] {
    return this[STATE].toArray();
  }

  override clone(): this {
    const copy = super.clone();
    copy.#iteratorClass = this.#iteratorClass;
    return copy;
  }

  /** @internal */
  [CURSOR](): Cursor<V, K> {
    return openCursor<V, K>(this.getIterator());
  }
}

/**
 * PHP gives the iterator its entries, and calls no constructor. Here only the constructor can set up
 * a subclass's fields, so this tries `new type(array)`. If that throws or does not pass the array up,
 * it tries `new type()`, and at last an ancestor's constructor.
 */
function iteratorOver<V, K>(array: ArrayObject<V, K>, type: object): ArrayIterator<V, K> {
  const given = attempt<ArrayIterator<V, K>>(type, [array]);
  if (given && AbstractArray.wrappedBy(given) === array) return given;
  const iterator: ArrayIterator<V, K> = attempt(type, []) ?? given ?? instantiate(type);
  AbstractArray.wrap(iterator, array, array[STATE]);
  return iterator;
}

function checkIteratorClass(type: ArrayIteratorClass): ArrayIteratorClass {
  if (type === ArrayIterator || type?.prototype instanceof ArrayIterator) return type;
  throw wrongType('The iterator class', 'ArrayIterator or a subclass of it', type);
}
