import type { ArrayInput } from '../../php-array/abstract-array.js';
import { wrongType } from '../../core/values/describe.js';
import type { RecursiveIterator } from '../../core/interfaces.js';
import { spawn } from '../../core/instantiate.js';
import { isPhpArray, isPlainObject } from '../../core/values/values.js';
import { ArrayIterator, POSITION } from '../array-iterator.js';
import { DIVE, Dive, type Diver } from './dive.js';

/** `T`, and everything nested in it, to a depth that any written type stays within. */
export type Nested<T, Depth extends 0[] = []> = Depth['length'] extends 8
  ? never
  : T | ([Children<T>] extends [never] ? never : Nested<Children<T>, [...Depth, 0]>);

type Children<T> = T extends readonly (infer Child)[] | ReadonlyMap<unknown, infer Child>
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
    super(input as never, flags);
  }

  /** Whether the current element is an array, a `Map` or a plain object, even an empty one. */
  hasChildren(): boolean {
    return isBranch(this[POSITION].current(), this.getFlags());
  }

  /**
   * An iterator of this class over a snapshot of the current element. Like `current()`, it is
   * `undefined` past the end, and also for an object that is a leaf.
   *
   * @throws TypeError if the current element is a primitive.
   */
  getChildren(): RecursiveArrayIterator<T, K> {
    const value: unknown = this[POSITION].current();
    if (isBranch(value, this.getFlags())) return spawn(this, value, this.getFlags());
    if (!this[POSITION].valid() || Object(value) === value) return undefined as never;
    throw wrongType('An element with children', 'an array, a Map or a plain object', value);
  }

  /** @internal */
  [DIVE](): Diver | undefined {
    // Anything set on the instance itself might be an override.
    if (
      Object.keys(this).length ||
      Object.getPrototypeOf(this) !== RecursiveArrayIterator.prototype
    )
      return;
    const flags = this.getFlags();
    const host = {
      isBranch: (value: object) => isBranch(value, flags),
      iteratorAt(level: unknown[], position: number) {
        const iterator = new RecursiveArrayIterator(level, flags);
        iterator.seek(position);
        return iterator;
      },
    };
    return (branch, room) => (Array.isArray(branch) ? new Dive(host, branch, room) : undefined);
  }
}

/** Whether a `RecursiveArrayIterator` with these flags can enter `value`. */
function isBranch(value: unknown, flags: number): boolean {
  if (!isPhpArray(value)) return false;
  return !(flags & RecursiveArrayIterator.CHILD_ARRAYS_ONLY && isPlainObject(value));
}
