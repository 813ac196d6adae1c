import { CONTENTS } from '../core/container/contents.js';
import { CursorContainer, PLACES } from '../core/container/cursor-container.js';
import { Places } from '../core/container/places.js';
import { INSPECT, print, type InspectArguments } from '../core/container/print.js';
import type { ArrayAccess } from '../core/interfaces.js';
import { CURSOR } from '../core/loop/cursor.js';
import { movesAs } from '../core/loop/iterator-cursor.js';
import { collect } from '../core/loop/loop.js';
import { STATE } from '../core/state.js';
import {
  checkFlags,
  checkInteger,
  checkIterable,
  isIndex,
  outOfRange,
} from '../core/values/checks.js';
import { isSame } from '../core/values/is-same.js';
import { OutOfRangeException } from '../exceptions/out-of-range-exception.js';
import { RuntimeException } from '../exceptions/runtime-exception.js';
import { ListHandCursor, ListLoopCursor, type ListCursor } from './list/list-cursor.js';
import { DELETE, FROZEN, LIFO, ListState } from './list/list-state.js';

/**
 * A list that grows and shrinks at both ends. Despite its name it is stored in blocks, which
 * take far less memory than linked nodes and allow random access.
 *
 * | operation | cost |
 * | --- | --- |
 * | `push`, `pop`, `shift`, `unshift` | O(1), amortized |
 * | `top`, `bottom`, `at`, `offsetGet`, `offsetSet` | O(1) |
 * | `add`, `offsetUnset` | O(distance to the nearer end) |
 * | `includes`, `indexOf`, `remove` | O(n) |
 *
 * In LIFO mode, indexes count from the top.
 *
 * @example
 * ```ts
 * const list = new SplDoublyLinkedList([2, 3]);
 * list.unshift(1);
 * list.pop(); // => 3
 * [...list]; // => [1, 2]
 * ```
 */
export class SplDoublyLinkedList<V = unknown>
  extends CursorContainer<V, number>
  implements ArrayAccess<V, number>
{
  /** Loop from the top to the bottom. */
  static readonly IT_MODE_LIFO = 2;
  /** Loop from the bottom to the top. */
  static readonly IT_MODE_FIFO = 0;
  /** Remove each element as the loop leaves it. */
  static readonly IT_MODE_DELETE = 1;
  /** Leave the elements in the list. */
  static readonly IT_MODE_KEEP = 0;

  readonly #list = new ListState<V>();
  #places: Places<ListCursor<V>> | undefined;

  constructor(items?: Iterable<V>) {
    super();
    if (items === undefined) return;
    for (const item of checkIterable('Items', items)) this.#list.push(item);
  }

  count(): number {
    return this.#list.size;
  }

  /** Adds a value at the top. */
  push(value: V): void {
    // No cursor is beyond the top, so no bookmark moves.
    this.#list.push(value);
  }

  /** Adds a value at the bottom. */
  unshift(value: V): void {
    this.#list.add(0, value);
  }

  /** Removes and returns the top value. @throws RuntimeException if the list is empty. */
  pop(): V {
    return this.#list.takeTop();
  }

  /** Removes and returns the bottom value. @throws RuntimeException if the list is empty. */
  shift(): V {
    return this.#list.takeBottom();
  }

  /** The value that `pop` would return. @throws RuntimeException if the list is empty. */
  top(): V {
    return this.#list.peekAt(this.#list.size - 1);
  }

  /** The value that `shift` would return. @throws RuntimeException if the list is empty. */
  bottom(): V {
    return this.#list.peekAt(0);
  }

  /**
   * Inserts a value on the bottom side of the one at `index`, or pushes it if `index` is the count.
   *
   * @throws OutOfRangeException for any other index.
   */
  add(index: number, value: V): void {
    this.#list.add(index === this.#list.size ? index : this.#locate(index), value);
  }

  /** Whether there is an element at `index`. */
  offsetExists(index: number): boolean {
    return isIndex(index, this.#list.size);
  }

  /** @throws OutOfRangeException if there is no such index. */
  offsetGet(index: number): V {
    return this.#list.get(this.#locate(index));
  }

  /**
   * Replaces a value. With `undefined` for an index, it pushes.
   *
   * @throws OutOfRangeException if there is no such index.
   */
  offsetSet(index: number | undefined, value: V): void {
    if (index == null) this.#list.push(value);
    else this.#list.set(this.#locate(index), value);
  }

  /** Removes a value and closes the gap. @throws OutOfRangeException if there is no such index. */
  offsetUnset(index: number): void {
    this.#list.drop(this.#locate(index), 'unset');
  }

  /** Like `offsetGet`, but a negative index counts from the end, and a missing one gives `undefined`. */
  at(index: number): V | undefined {
    if (checkInteger('Index', index) < 0) index += this.#list.size;
    return isIndex(index, this.#list.size) ? this.offsetGet(index) : undefined;
  }

  /** The first index of a value, or -1. As in an array, `NaN` is never found. */
  indexOf(value: V, from = 0): number {
    return Number.isNaN(value) ? -1 : this.#find(value, from);
  }

  /** Whether the list holds a value. */
  includes(value: V, from = 0): boolean {
    return this.#find(value, from) >= 0;
  }

  /** Removes the first occurrence of a value, and says whether there was one. */
  remove(value: V): boolean {
    const index = this.#find(value, 0);
    if (index >= 0) this.offsetUnset(index);
    return index >= 0;
  }

  /** Removes every element. */
  clear(): void {
    while (this.#list.size) this.#list.drop(this.#list.size - 1, 'unset');
  }

  /** The `IT_MODE_*` flags. As in PHP, a queue or a stack adds 4, for its frozen direction. */
  getIteratorMode(): number {
    return this.#list.mode;
  }

  /**
   * Sets the direction of loops and whether they delete, and returns the new mode. A loop that is
   * under way goes on as it began.
   *
   * @throws RuntimeException if it would turn a queue or a stack around.
   */
  setIteratorMode(mode: number): number {
    const list = this.#list;
    const turnsAround = (checkFlags(mode, DELETE | LIFO | FROZEN) ^ list.mode) & LIFO;
    if (turnsAround && list.mode & FROZEN) {
      throw new RuntimeException(`Can't set mode ${mode}: LIFO/FIFO is frozen`);
    }
    list.mode = (mode & ~FROZEN) | (list.mode & FROZEN);
    return list.mode;
  }

  /** Moves the cursor against the direction of `next()`. */
  prev(): void {
    (this[PLACES].moving() as ListHandCursor<V>).next(this.#list.mode ^ LIFO);
  }

  override toArray(): V[] {
    if (movesAs(this, CursorContainer.prototype)) return this.#inLoopOrder();
    const place = new ListLoopCursor(this.#list, () => false);
    place.mayDelete = false;
    return collect(this[CURSOR](place));
  }

  override clone(): this {
    const copy = super.clone();
    copy.#list.mode = this.#list.mode;
    copy.#list.copyFrom(this.#list);
    // PHP starts a clone's cursor on the bottom element.
    copy[PLACES].moving().moveTo(0);
    return copy;
  }

  /** @internal */
  get [STATE](): ListState<V> {
    return this.#list;
  }

  /** @internal */
  get [CONTENTS](): V[] {
    return this.#inLoopOrder();
  }

  /** @internal */
  [INSPECT](...given: InspectArguments): string {
    const values = this[CONTENTS];
    return print(this, values.length, values, given);
  }

  /** @internal */
  get [PLACES](): Places<ListCursor<V>> {
    const isStock = () => movesAs(this, CursorContainer.prototype);
    return (this.#places ??= new Places<ListCursor<V>>((forLoop) =>
      forLoop ? new ListLoopCursor(this.#list, isStock) : new ListHandCursor(this.#list),
    ));
  }

  #inLoopOrder(): V[] {
    const values = this.#list.toArray();
    return this.#list.mode & LIFO ? values.reverse() : values;
  }

  #find(value: V, from: number): number {
    const { size } = this.#list;
    const start = checkInteger('Index', from) < 0 ? Math.max(size + from, 0) : from;
    for (let index = start; index < size; index++) {
      if (isSame(this.offsetGet(index), value)) return index;
    }
    return -1;
  }

  #locate(index: number): number {
    const { size } = this.#list;
    if (!isIndex(index, size)) throw new OutOfRangeException(outOfRange('Index', index, size));
    return this.#list.mode & LIFO ? size - 1 - index : index;
  }
}
