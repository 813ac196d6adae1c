import { RuntimeException } from '../../exceptions/runtime-exception.js';
import type { Bookmarks, Removal } from './bookmarks.js';
import { Deque } from './deque.js';

/** The bits of an iterator mode. */
export const DELETE = 1;
export const LIFO = 2;
/** Set on a queue or a stack, whose direction cannot change. */
export const FROZEN = 4;

/** What a list shares with its cursors. Indexes count from the bottom, whatever the mode. */
export class ListState<V> extends Deque<V> {
  mode = 0;
  /** There are none until a cursor needs them. */
  bookmarks: Bookmarks | undefined;

  add(index: number, value: V): void {
    this.insert(index, value);
    if (index < this.size - 1) this.bookmarks?.inserted(index, this.size);
  }

  drop(index: number, removal: Removal): void {
    this.remove(index);
    this.bookmarks?.removed(index, this.size, removal);
  }

  takeTop(): V {
    if (this.size === 0) throw empty('pop from');
    this.bookmarks?.removed(this.size - 1, this.size - 1, 'taken');
    return this.pop();
  }

  takeBottom(): V {
    if (this.size === 0) throw empty('shift from');
    this.bookmarks?.removed(0, this.size - 1, 'taken');
    return this.shift();
  }

  peekAt(index: number): V {
    if (this.size === 0) throw empty('peek at');
    return this.get(index);
  }
}

function empty(action: string): RuntimeException {
  return new RuntimeException(`Can't ${action} an empty datastructure`);
}
