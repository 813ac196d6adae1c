import { isRefusal } from '../../core/values/check-order.js';
import { RuntimeException } from '../../exceptions/runtime-exception.js';
import { corruptedHeap, emptyHeap } from './errors.js';
import { Heap, type Ranking } from './heap.js';
import { shiftPath } from './tree.js';

/**
 * A {@link Heap} that is guarded against its comparator. One that tries to change the heap is
 * refused. If one throws, the error is passed on, and no element is lost:
 *
 * | during | the elements | the heap |
 * | --- | --- | --- |
 * | `push`, for `insert()` | keep the new one, as far as it had risen | is corrupted |
 * | `pop`, for `extract()` | are as before, with the same top | is corrupted |
 * | `removeAt`, `replaceAt` | are as before | is as before |
 *
 * Being corrupted is PHP's rule, and is for the errors of the user's own comparator. When the
 * library refuses an element or an answer, every change is undone, and nothing is corrupted.
 */
export class GuardedHeap<T> extends Heap<T> {
  /** Whether its order is in doubt. It then refuses every change. */
  isCorrupted = false;
  #isChanging = false;
  readonly #isDefaultOrder: boolean;

  constructor(ranking: Ranking<T>, isDefaultOrder: boolean, items?: T[]) {
    super(ranking, items);
    this.#isDefaultOrder = isDefaultOrder;
  }

  override push(item: T): number {
    if (this.size === 0) this.#checkLoneItem(item);
    this.#beginChange();
    try {
      return super.push(item);
    } catch (error) {
      this.isCorrupted = this.#isUsersError(error);
      if (!this.isCorrupted) {
        this.#undoSift(this.size - 1, item);
        this.items.pop();
      }
      throw error;
    } finally {
      this.#isChanging = false;
    }
  }

  override pop(): number {
    const top = this.at(0);
    this.#beginChange();
    try {
      return super.pop();
    } catch (error) {
      this.isCorrupted = this.#isUsersError(error);
      this.#undoSift(0, top);
      throw error;
    } finally {
      this.#isChanging = false;
    }
  }

  override removeAt(index: number): number {
    const removed = this.at(index);
    this.#beginChange();
    try {
      return super.removeAt(index);
    } catch (error) {
      this.#undoSift(index, removed);
      throw error;
    } finally {
      this.#isChanging = false;
    }
  }

  /** Puts an item in the place of another. It goes last, so removing the other moves it there. */
  replaceAt(index: number, item: T): number {
    if (this.size === 1) this.#checkLoneItem(item);
    this.checkChangeable();
    this.items.push(item);
    try {
      return this.removeAt(index);
    } catch (error) {
      this.items.pop();
      throw error;
    }
  }

  /** The item on top. @throws RuntimeException if there is none, or the heap is corrupted. */
  top(action: string): T {
    if (this.isCorrupted) throw corruptedHeap();
    if (this.size === 0) throw emptyHeap(action);
    return this.at(0);
  }

  /** Unlike a heap of numbers, it can hold any item. */
  accepts(_item: T): boolean {
    return true;
  }

  /** @throws RuntimeException if it is corrupted, or if the call comes from its own comparator. */
  checkChangeable(): void {
    if (this.isCorrupted) throw corruptedHeap();
    if (this.#isChanging) throw new RuntimeException('Heap is already being modified');
  }

  #beginChange(): void {
    this.checkChangeable();
    this.#isChanging = true;
  }

  /** An item that is alone is compared with no other, yet the default order must refuse a `NaN`. */
  #checkLoneItem(item: T): void {
    if (this.#isDefaultOrder) this.compare(item, item);
  }

  #isUsersError(error: unknown): boolean {
    return !this.#isDefaultOrder && !isRefusal(error);
  }

  /** Takes back the moves of a sift that began at `start`, where `item` was. */
  #undoSift(start: number, item: T): void {
    shiftPath(this.items, this.siftEnd, start, item);
  }
}
