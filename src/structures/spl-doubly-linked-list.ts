import { checkFlags, checkIterable, isIndex, outOfRange } from '../core/values/checks.js';
import { CursorContainer, FOCUS, MOVING, OPEN } from '../core/container/cursor-container.js';
import { LOOP } from '../core/loop/cursor.js';
import type { ArrayAccess } from '../core/interfaces.js';
import { walk } from '../core/loop/walk.js';
import { OutOfRangeException } from '../exceptions/out-of-range-exception.js';
import { RuntimeException } from '../exceptions/runtime-exception.js';
import { HandCursor, LoopCursor, type ListCursor } from './list/list-cursor.js';
import { FROZEN, INSERTED, LIFO, ListState, TAKEN, UNSET } from './list/list-state.js';

/** Gives a list's state to the queue and the stack. */
export const STATE: unique symbol = Symbol();

/**
 * A list that grows and shrinks at both ends. Despite its name it is stored in blocks, which
 * take far less memory than linked nodes and allow random access.
 *
 * | operation | cost |
 * | --- | --- |
 * | `push`, `pop`, `shift`, `unshift` | O(1), amortized |
 * | `top`, `bottom`, `offsetGet`, `offsetSet` | O(1) |
 * | `add`, `offsetUnset` | O(distance to the nearer end) |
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

  constructor(items: Iterable<V> = []) {
    super();
    for (const item of checkIterable('Items', items)) this.#list.push(item);
  }

  count(): number {
    return this.#list.size;
  }

  /** Adds a value at the top. */
  push(value: V): void {
    // No cursor is beyond the top, so there is nothing to record.
    this.#list.push(value);
  }

  /** Adds a value at the bottom. */
  unshift(value: V): void {
    this.#insert(0, value);
  }

  /** Removes and returns the top value. @throws RuntimeException if the list is empty. */
  pop(): V {
    const list = this.#list;
    if (!list.size) throw empty('pop from');
    const value = list.pop();
    if (list.watchers) this.#record(TAKEN, list.size);
    return value;
  }

  /** Removes and returns the bottom value. @throws RuntimeException if the list is empty. */
  shift(): V {
    const list = this.#list;
    if (!list.size) throw empty('shift from');
    const value = list.shift();
    if (list.watchers) this.#record(TAKEN, 0);
    return value;
  }

  /** The value that `pop` would return. @throws RuntimeException if the list is empty. */
  top(): V {
    return this.#peek(this.#list.size - 1);
  }

  /** The value that `shift` would return. @throws RuntimeException if the list is empty. */
  bottom(): V {
    return this.#peek(0);
  }

  /**
   * Inserts a value on the bottom side of the one at `index`, or pushes it if `index` is the count.
   *
   * @throws OutOfRangeException for any other index.
   */
  add(index: number, value: V): void {
    this.#insert(index === this.#list.size ? index : this.#locate(index), value);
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
    const position = this.#locate(index);
    this.#list.remove(position);
    this.#record(UNSET, position);
  }

  /** Removes every element. */
  clear(): void {
    const list = this.#list;
    while (list.size) {
      list.pop();
      this.#record(UNSET, list.size);
    }
  }

  /** The `IT_MODE_*` flags. As in PHP, a queue or a stack adds 4, for its frozen direction. */
  getIteratorMode(): number {
    return this.#list.mode;
  }

  /**
   * Sets the direction of loops and whether they delete, and returns the new mode.
   *
   * @throws RuntimeException if it would turn a queue or a stack around.
   */
  setIteratorMode(mode: number): number {
    const list = this.#list;
    if ((checkFlags(mode, 7) ^ list.mode) & LIFO && list.mode & FROZEN) {
      throw new RuntimeException(`Can't set mode ${mode}: LIFO/FIFO is frozen`);
    }
    return (list.mode = (mode & ~FROZEN) | (list.mode & FROZEN));
  }

  /** Moves the cursor against the direction of `next()`. */
  prev(): void {
    (this[MOVING]() as HandCursor<V>).next(this.#list.mode ^ LIFO);
  }

  override toArray(): V[] {
    return [...walk(this[LOOP](new LoopCursor(this.#list, true)))];
  }

  override clone(): this {
    const copy = super.clone();
    const list = this.#list;
    copy.#list.mode = list.mode;
    // A subclass's constructor may have put something in.
    while (copy.#list.size) copy.#list.pop();
    for (let i = 0; i < list.size; i++) copy.#list.push(list.get(i));
    // PHP starts a clone's cursor on the bottom element.
    (copy[MOVING]() as ListCursor<V>).moveTo(0);
    return copy;
  }

  /** @internal */
  get [STATE](): ListState<V> {
    return this.#list;
  }

  /** @internal */
  [OPEN](forLoop?: boolean): ListCursor<V> {
    return forLoop ? new LoopCursor(this.#list) : (this.#list.hand = new HandCursor(this.#list));
  }

  #peek(position: number): V {
    if (!this.#list.size) throw empty('peek at');
    return this.#list.get(position);
  }

  #locate(index: number): number {
    const { size } = this.#list;
    if (!isIndex(index, size)) throw new OutOfRangeException(outOfRange('Index', index, size));
    return this.#list.mode & LIFO ? size - 1 - index : index;
  }

  #insert(position: number, value: V): void {
    this.#list.insert(position, value);
    this.#record(INSERTED, position);
  }

  #record(kind: number, position: number): void {
    if (!this.#list.watchers) return;
    this.#list.record(kind, position);
    // An abandoned loop may stay in focus for good, and must not hold on to a chain of edits.
    this[FOCUS]().valid();
  }
}

function empty(action: string): RuntimeException {
  return new RuntimeException(`Can't ${action} an empty datastructure`);
}
