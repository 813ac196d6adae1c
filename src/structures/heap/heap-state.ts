import { isRefusal } from '../../core/values/check-order.js';
import { RuntimeException } from '../../exceptions/runtime-exception.js';
import { Heap, type Rank } from './heap.js';
import { follow } from './tree.js';

/** A heap that is ordered by plain numbers. It calls no comparator, so nothing in it can fail. */
export interface NumericHeap<T> extends Pick<Heap<T>, 'size' | 'at' | 'push' | 'pop'> {
  accepts(item: T): boolean;
  append?(item: T): void;
  copy(): NumericHeap<T>;
}

type AnyHeap<T> = Heap<T> | NumericHeap<T>;

/**
 * PHP's rules around a {@link Heap}: a comparator that throws marks it as corrupted, and one that
 * tries to change it is refused.
 *
 * In the default order it starts as a {@link NumericHeap}, which needs no such rules. It becomes a
 * `Heap` on meeting an item that is not a number.
 */
export class HeapState<T, R = T> {
  heap: AnyHeap<T>;
  rank: Rank<T>;
  /** Counts changes, so that a loop can notice one. */
  version = 0;
  isCorrupted = false;
  /** Whether `rank` came with stored data, and so is not that of its owner's class. */
  isReordered = false;
  /** Makes an empty heap of numbers. There is none if the order is the user's own. */
  #numeric: (() => NumericHeap<T>) | undefined;
  #isBusy = false;
  /** The greatest size since the heap's arrays were made. */
  #peak = 0;

  constructor(rank: Rank<T>, numeric?: () => NumericHeap<T>) {
    this.rank = rank;
    this.#numeric = numeric;
    this.heap = numeric?.() ?? new Heap(rank);
  }

  get isDefaultOrder(): boolean {
    return this.#numeric !== undefined;
  }

  /** The item on top. `action` is what cannot be done to an empty heap. */
  top(action: string): T {
    const heap = this.intact();
    if (heap.size === 0) throw empty(action);
    return heap.at(0);
  }

  /** Adds an item, and returns its index. */
  insert(item: T): number {
    const { heap } = this;
    if (heap instanceof Heap || !heap.accepts(item)) return this.#guard(add, heap.size, item, true);
    this.version++;
    return heap.push(item);
  }

  /** Removes an item, and returns the new index of the one that was last. */
  removeAt(index: number, mayCorrupt = false): number {
    const { size } = this.heap;
    if (size > this.#peak) this.#peak = size;
    else if (size < this.#peak >> 5) this.#giveMemoryBack();
    const { heap } = this;
    if (heap instanceof Heap) return this.#guard(remove, index, heap.at(index), mayCorrupt);
    this.version++;
    return remove(heap, index);
  }

  /** Puts an item in the place of another, and returns its index. */
  replaceAt(index: number, item: T): number {
    const { heap } = this;
    if (heap instanceof Heap || !heap.accepts(item))
      return this.#guard(replace, index, item, false);
    this.version++;
    return replace(heap, index, item);
  }

  /**
   * Makes a change that calls the comparator, and undoes it if that throws. PHP's own `insert`,
   * `extract` and `next` may corrupt: a user's error marks the heap, and a new item stays in it.
   */
  #guard(change: typeof add<T>, index: number, item: T, mayCorrupt: boolean): number {
    this.#checkChangeable();
    const heap = this.#general();
    const { size } = heap;
    const old = index < size ? heap.at(index) : item;
    // An item that is alone meets no other, yet a NaN must not get in.
    const isAlone = size === (change === add ? 0 : 1);
    if (isAlone && change !== remove && this.isDefaultOrder) this.rank(item, item);
    this.#isBusy = true;
    this.version++;
    try {
      return change(heap, index, item);
    } catch (error) {
      this.isCorrupted = mayCorrupt && !this.isDefaultOrder && !isRefusal(error);
      if (!this.isCorrupted || change !== add) this.undo(index, heap.rest, old, size);
      throw error;
    } finally {
      this.#isBusy = false;
    }
  }

  /** Undoes the last change, which put `old` out of `index` and moved an item to `rest`. */
  undo(index: number, rest: number, old: T, size: number): void {
    const { items } = this.#general();
    // The moved item goes back to the end. Unless it was there before, the length then cuts it off.
    items.push(items[rest]);
    follow(items, rest, index, old);
    items.length = size;
    this.version--;
  }

  clear(): void {
    this.isCorrupted = false;
    this.#checkChangeable();
    this.heap = this.#numeric?.() ?? new Heap(this.rank);
    this.version++;
  }

  /** Empties it, and widens the default order to one that still agrees with it on numbers. */
  reorder(rank: Rank<T>): void {
    this.rank = rank;
    this.isReordered = true;
    this.clear();
  }

  /** Drops its items, and takes copies of another's. It keeps its `rank`, unless that was reordered. */
  copyFrom(other: HeapState<T, R>): this {
    if (other.isReordered) this.reorder(other.rank);
    this.isCorrupted = other.isCorrupted;
    this.#numeric = other.#numeric;
    this.#takeItems(other);
    return this;
  }

  copy(): HeapState<T, R> {
    return new HeapState<T, R>(this.rank).copyFrom(this);
  }

  /** The items, in the order of the heap's array. */
  items(): T[] {
    const { heap } = this;
    if (heap instanceof Heap) return heap.items.slice();
    return Array.from({ length: heap.size }, (_, index) => heap.at(index));
  }

  /** The heap. @throws RuntimeException if it is corrupted. */
  intact(): AnyHeap<T> {
    if (!this.isCorrupted) return this.heap;
    throw new RuntimeException('Heap is corrupted: use recoverFromCorruption()');
  }

  /** What the user is given for an item. */
  present(item: T): R {
    return item as T & R;
  }

  /** All that there is to see of an item, when the heap is printed or compared. */
  show(item: T): unknown {
    return item;
  }

  /** The user's value in an item. */
  valueIn(item: T): unknown {
    return item;
  }

  #checkChangeable(): void {
    this.intact();
    if (this.#isBusy) throw new RuntimeException('Heap is already being modified');
  }

  #general(): Heap<T> {
    if (!(this.heap instanceof Heap)) this.heap = new Heap(this.rank, this.items());
    return this.heap as Heap<T>;
  }

  /** An array keeps its room when it shrinks, so a heap that was large moves to new ones. */
  #giveMemoryBack(): void {
    if (this.#peak > 1024 && !this.#isBusy) this.#takeItems(this);
  }

  #takeItems(source: HeapState<T, R>): void {
    this.heap =
      source.heap instanceof Heap ? new Heap(this.rank, source.items()) : source.heap.copy();
    this.#peak = 0;
  }
}

// The three ways to change a heap. Each returns the index at which the item that moved came to rest.

function add<T>(heap: AnyHeap<T>, _index: number, item: T): number {
  return heap.push(item);
}

/** Below the top, the last item comes from another branch. If it does not sink, it may rise. */
function remove<T>(heap: AnyHeap<T>, index: number): number {
  const rest = heap.pop(index);
  const mayRise = index > 0 && rest === index && index < heap.size;
  return mayRise ? heap.push(heap.at(index), index) : rest;
}

/** The new item goes last, so removing the old one moves it into the gap. */
function replace<T>(heap: AnyHeap<T>, index: number, item: T): number {
  heap.append!(item);
  return remove(heap, index);
}

function empty(action: string): RuntimeException {
  return new RuntimeException(`Can't ${action} an empty heap`);
}
