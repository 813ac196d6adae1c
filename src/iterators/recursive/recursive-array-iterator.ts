import { spawn } from '../../core/instantiate.js';
import type { RecursiveIterator } from '../../core/interfaces.js';
import { wrongType } from '../../core/values/describe.js';
import { isPhpArray, isPlainObject } from '../../core/values/values.js';
import type { ArrayInput } from '../../php-array/abstract-array.js';
import { ArrayIterator } from '../array-iterator.js';
import { DataLevel, type DataTree } from './data-level.js';
import { ENTER, type Level } from './level.js';

/** `T`, and everything nested in it, to a depth that any written type stays within. */
export type Nested<T, Depth extends 0[] = []> = Depth['length'] extends 8
  ? never
  : T | ([ItemOf<T>] extends [never] ? never : Nested<ItemOf<T>, [...Depth, 0]>);

type ItemOf<T> = T extends readonly (infer Child)[] | ReadonlyMap<unknown, infer Child>
  ? Child
  : T extends Record<string, unknown>
    ? T[keyof T]
    : never;

/**
 * An `ArrayIterator` over nested data. Arrays, maps and plain objects have children; instances of
 * classes, such as a `Date`, are leaves.
 *
 * @example
 * ```ts
 * const nested = new RecursiveArrayIterator([1, [2, { three: 3 }]]);
 * [...new RecursiveIteratorIterator(nested)]; // => [1, 2, 3]
 * ```
 */
export class RecursiveArrayIterator<T = unknown, K = string | number>
  extends ArrayIterator<Nested<T>, K>
  implements RecursiveIterator<Nested<T>, K>
{
  /** Plain objects are leaves too. */
  static readonly CHILD_ARRAYS_ONLY = 4;

  constructor(input?: ArrayInput<T, unknown>, flags?: number) {
    super(input as ArrayInput<Nested<T>, K>, flags);
  }

  /** Whether the current element is an array, a `Map` or a plain object, even an empty one. */
  hasChildren(): boolean {
    return isBranch(super.current(), this.getFlags());
  }

  /**
   * An iterator of this class over a snapshot of the current element. Like `current()`, it is
   * `undefined` past the end, and also for an object that is a leaf.
   *
   * @throws TypeError if the current element is a primitive.
   */
  getChildren(): RecursiveArrayIterator<T, K> {
    const value: unknown = super.current();
    if (isBranch(value, this.getFlags())) return spawn(this, value, this.getFlags());
    if (!super.valid() || Object(value) === value) return undefined!;
    throw wrongType('An element with children', 'an array, a Map or a plain object', value);
  }

  /** @internal */
  [ENTER](): Level<Nested<T>, K> | undefined {
    const stock = RecursiveArrayIterator.prototype;
    if (Object.getPrototypeOf(this) !== stock || this.getChildren !== stock.getChildren) return;
    const flags = this.getFlags();
    const tree: DataTree<Nested<T>, K> = {
      isBranch: (value): value is object => isBranch(value, flags),
      iteratorOver: (data) => spawn(this, data, flags),
    };
    const value = super.current();
    return tree.isBranch(value) ? new DataLevel(tree, value) : undefined;
  }
}

/** Whether a `RecursiveArrayIterator` with these flags can enter `value`. */
function isBranch(value: unknown, flags: number): boolean {
  if (!isPhpArray(value)) return false;
  return !(flags & RecursiveArrayIterator.CHILD_ARRAYS_ONLY && isPlainObject(value));
}
