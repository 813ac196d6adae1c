import { CLOSE, type Cursor } from '../../core/loop/cursor.js';
import { DELETE, INSERTED, LIFO, UNSET, type Edit, type ListState } from './list-state.js';

/** A place in a list, which stays with its element while others come and go. */
export abstract class ListCursor<V> implements Cursor<V, number> {
  /** The index of the element, or of the gap that it left. */
  index = 0;
  /** How the element was removed, or 0 while it is there. */
  gone = 0;
  #unseen: Edit | undefined;

  /** With `keep`, a loop leaves the elements in the list whatever the mode. */
  constructor(
    readonly list: ListState<V>,
    readonly keep?: boolean,
  ) {}

  abstract key(): number;
  abstract next(): void;

  rewind(): void {
    const { list } = this;
    this.moveTo(list.mode & LIFO ? list.size - 1 : 0);
  }

  /** Also catches up with the list's edits. */
  valid(): boolean {
    for (; this.#unseen?.length; this.#unseen = this.#unseen[2]) {
      const [kind, index] = this.#unseen;
      if (index! < this.index || (index === this.index && kind === INSERTED && !this.gone)) {
        this.index += kind === INSERTED ? 1 : -1;
      } else if (index === this.index) {
        this.gone ||= kind!;
      }
    }
    return !!this.#unseen;
  }

  current(): V {
    return (this.valid() && !this.gone ? this.list.get(this.index) : undefined) as V;
  }

  /** An index outside the list ends the walk. */
  moveTo(index: number): void {
    const { list } = this;
    if (this.#unseen) list.watchers--;
    this.#unseen = index >= 0 && index < list.size ? list.lastEdit : undefined;
    if (this.#unseen) list.watchers++;
    this.index = index;
    this.gone = 0;
  }

  [CLOSE](): void {
    this.moveTo(-1);
  }
}

/** The cursor of a loop, which carries on from the gap when its element is removed. */
export class LoopCursor<V> extends ListCursor<V> {
  key(): number {
    this.valid();
    return this.index;
  }

  next(): void {
    if (!this.valid()) return;
    const { list } = this;
    if (list.mode & DELETE && !this.keep) {
      if (!this.gone) list.take(this.index);
      this.rewind();
    } else {
      this.moveTo(this.index + (list.mode & LIFO ? -1 : this.gone ? 0 : 1));
    }
  }
}

/** PHP's cursor: its key counts steps, and it loses its way when its element is removed. */
export class HandCursor<V> extends ListCursor<V> {
  #key = 0;

  override rewind(): void {
    super.rewind();
    this.#key = this.index;
  }

  override valid(): boolean {
    if (super.valid() && this.gone === UNSET) this.moveTo(-1);
    return super.valid();
  }

  key(): number {
    return this.#key;
  }

  next(mode = this.list.mode): void {
    if (!this.valid()) return;
    const { list } = this;
    const step = mode & LIFO ? -1 : 1;
    this.moveTo(this.gone ? -1 : this.index + step);
    if (mode & LIFO || !(mode & DELETE)) this.#key += step;
    if (mode & DELETE && list.size) list.take(mode & LIFO ? list.size - 1 : 0);
  }
}
