import { Cursor, type Slot } from '../../core/loop/cursor.js';
import { Bookmarks, type Bookmark, type Removal } from './bookmarks.js';
import { DELETE, LIFO, type ListState } from './list-state.js';

/** A place in a list, which stays with its element while others come and go. */
export abstract class ListCursor<V> extends Cursor<V, number> {
  protected readonly list: ListState<V>;
  /** The index of the element, or of the gap that it left. */
  protected index = 0;
  /** How the element left, if it has. */
  protected removal: Removal | undefined;
  readonly #bookmarks: Bookmarks;
  /** Its place while it is not active. With no bookmark, it is either active or outside the list. */
  #bookmark: Bookmark | undefined;

  constructor(list: ListState<V>) {
    super();
    this.list = list;
    this.#bookmarks = list.bookmarks ??= new Bookmarks();
  }

  rewind(): void {
    this.moveTo(this.list.mode & LIFO ? this.list.size - 1 : 0);
  }

  valid(): boolean {
    return this.activate();
  }

  current(): V {
    return (this.activate() && !this.removal ? this.list.get(this.index) : undefined) as V;
  }

  override afterLoop(): void {
    this.moveTo(-1);
  }

  /** An index outside the list ends the walk. */
  moveTo(index: number): void {
    const bookmarks = this.#bookmarks;
    if (!this.activate()) this.#becomeActive();
    if (index < 0 || index >= this.list.size) bookmarks.active = undefined;
    this.index = index;
    this.removal = undefined;
  }

  /** Trades its index for a bookmark, which the list keeps up to date. */
  saveBookmark(): void {
    this.#bookmark = this.#bookmarks.leave(2 * this.index + (this.removal ? 0 : 1));
    this.#bookmarks.active = undefined;
  }

  /** Brings `index` and `removal` up to date, and says whether the cursor is in the list. */
  protected activate(): boolean {
    return this.isActive() || this.#restoreBookmark();
  }

  protected isActive(): boolean {
    return this.#bookmarks.active === this;
  }

  #restoreBookmark(): boolean {
    const bookmark = this.#bookmark;
    if (!bookmark) return false;
    this.#bookmark = undefined;
    this.index = this.#bookmarks.take(bookmark) >> 1;
    this.removal ??= bookmark.removal;
    this.#becomeActive();
    return true;
  }

  #becomeActive(): void {
    this.#bookmarks.active?.saveBookmark();
    this.#bookmarks.active = this;
  }
}

/** The cursor of a loop, which carries on from the gap when its element is removed. */
export class ListLoopCursor<V> extends ListCursor<V> {
  /** Cleared for a loop that must leave the elements in the list, whatever the mode. */
  mayDelete = true;
  /** The mode that the loop began in, if it keeps to that. */
  #fixedMode: number | undefined;
  readonly #isStock: () => boolean;

  /** As in PHP, a change of mode reaches a loop only through a subclass's own cursor methods. */
  constructor(list: ListState<V>, isStock: () => boolean) {
    super(list);
    this.#isStock = isStock;
  }

  override rewind(): void {
    this.#fixedMode = this.#isStock() ? this.list.mode : undefined;
    super.rewind();
  }

  key(): number {
    this.activate();
    return this.index;
  }

  next(): void {
    if (!this.activate()) return;
    const mode = this.#fixedMode ?? this.list.mode;
    if (mode & DELETE && this.mayDelete) {
      const { index, removal } = this;
      this.moveTo(-1);
      if (!removal) this.list.drop(index, 'taken');
      this.moveTo(mode & LIFO ? this.list.size - 1 : 0);
    } else if (mode & LIFO) {
      this.moveTo(this.index - 1);
    } else {
      this.moveTo(this.removal ? this.index : this.index + 1);
    }
  }

  override step(into: Slot<V, number>): boolean {
    const { list } = this;
    const mode = this.#fixedMode ?? list.mode;
    const index = this.index + (mode & LIFO ? -1 : 1);
    const isPlainStep = this.isActive() && !this.removal && !(mode & DELETE);
    if (!isPlainStep || index < 0 || index >= list.size) return super.step(into);
    into.value = list.get(index);
    into.key = this.index = index;
    return true;
  }
}

/** PHP's cursor: its key counts steps, and it loses its way when its element is removed. */
export class ListHandCursor<V> extends ListCursor<V> {
  #key = 0;

  override rewind(): void {
    super.rewind();
    this.#key = this.index;
  }

  override valid(): boolean {
    return this.activate() && this.removal !== 'unset';
  }

  key(): number {
    return this.#key;
  }

  next(mode = this.list.mode): void {
    if (!this.valid()) return;
    const { size } = this.list;
    const step = mode & LIFO ? -1 : 1;
    this.moveTo(this.removal ? -1 : this.index + step);
    if (mode & LIFO || !(mode & DELETE)) this.#key += step;
    if (mode & DELETE && size) this.list.drop(mode & LIFO ? size - 1 : 0, 'taken');
  }
}
