/** How an element left. PHP's cursor tells one that was taken from an end from one that was unset. */
export type Removal = 'taken' | 'unset';

/** A place that inactive cursors share. Element `i` is at `2i + 1`, and the gap before it at `2i`. */
export interface Bookmark {
  /** The place, as a key of the map. */
  key: number;
  /** How many cursors hold it. */
  holders: number;
  removal?: Removal;
  /** Set once this place and another have become the same gap. */
  mergedInto?: Bookmark;
}

/**
 * Keeps the places of a list's cursors right while elements come and go.
 *
 * The list cannot hold its cursors, since an abandoned one would stay for ever. So it knows only the
 * one that moved last. The others leave a bookmark, and there is at most one for each place: memory
 * is bounded by the list's size, whatever its history. A change is O(distance to an end) at worst.
 */
export class Bookmarks {
  /** The cursor that holds its own place. It saves a bookmark before anything else happens. */
  active: { saveBookmark(): void } | undefined;
  #byKey = new Map<number, Bookmark>();
  /** The gap at the bottom never moves, so it is not in the map. A queue's bookmarks all end here. */
  readonly #bottom: Bookmark = { key: -Infinity, holders: 0 };
  /** What is added to a place to make its key. It follows the bottom, so that keys need not. */
  #origin = 0;

  /** Marks a place. */
  leave(place: number): Bookmark {
    if (place === 0) return this.#bottom;
    const key = this.#origin + place;
    const bookmark = this.#byKey.get(key) ?? { key, holders: 0 };
    this.#byKey.set(key, bookmark);
    bookmark.holders++;
    return bookmark;
  }

  /** Gives up a bookmark, and says where its place is now. */
  take(bookmark: Bookmark): number {
    while (bookmark.mergedInto) bookmark = bookmark.mergedInto;
    if (bookmark === this.#bottom) return 0;
    if (--bookmark.holders === 0) this.#byKey.delete(bookmark.key);
    return bookmark.key - this.#origin;
  }

  /** An element has come in at `index`, which makes `size`. A cursor in the gap stays before it. */
  inserted(index: number, size: number): void {
    this.active?.saveBookmark();
    if (index === 0) this.#origin -= 2;
    else if (this.#byKey.size > 0) this.#shiftAbove(2 * index, 2, 2 * size);
  }

  /** The element at `index` has gone, which leaves `size`. It and both its gaps are one gap now. */
  removed(index: number, size: number, removal: Removal): void {
    this.active?.saveBookmark();
    if (this.#byKey.size === 0) return;
    const gap = 2 * index;
    const element = this.#byKey.get(this.#origin + gap + 1);
    if (element) element.removal = removal;
    this.#merge(element, gap);
    this.#merge(this.#byKey.get(this.#origin + gap + 2), gap);
    if (index === 0) this.#origin += 2;
    else if (index < size) this.#shiftAbove(gap, -2, 2 * size + 2);
  }

  #merge(bookmark: Bookmark | undefined, place: number): void {
    if (!bookmark) return;
    this.#byKey.delete(bookmark.key);
    if (place === 0) return void (bookmark.mergedInto = this.#bottom);
    const key = this.#origin + place;
    const other = this.#byKey.get(key);
    // The one with more holders survives, which keeps the chains of `mergedInto` short.
    const [survivor, merged] =
      other && other.holders >= bookmark.holders ? [other, bookmark] : [bookmark, other];
    this.#byKey.set((survivor.key = key), survivor);
    if (!merged) return;
    merged.mergedInto = survivor;
    survivor.holders += merged.holders;
  }

  /** Moves every place above one. If those below are fewer, it moves them back, and the origin too. */
  #shiftAbove(place: number, distance: number, top: number): void {
    const isLow = place < top - place;
    const moved = isLow ? this.#between(1, place) : this.#between(place + 1, top);
    for (const { key } of moved) this.#byKey.delete(key);
    for (const bookmark of moved) {
      bookmark.key += isLow ? -distance : distance;
      this.#byKey.set(bookmark.key, bookmark);
    }
    if (isLow) this.#origin -= distance;
  }

  #between(first: number, last: number): Bookmark[] {
    const low = this.#origin + first;
    const high = this.#origin + last;
    const keys =
      high - low < this.#byKey.size
        ? Array.from({ length: high - low + 1 }, (_, i) => low + i)
        : [...this.#byKey.keys()].filter((key) => key >= low && key <= high);
    return keys.flatMap((key) => this.#byKey.get(key) ?? []);
  }
}
