import { Deque } from './deque.js';

/** The bits of an iterator mode. */
export const DELETE = 1;
export const LIFO = 2;
/** Set on a queue or a stack, whose direction cannot change. */
export const FROZEN = 4;

/** The kinds of edit. PHP's cursor tells an element taken from an end from one that is unset. */
export const INSERTED = 0;
export const TAKEN = 1;
export const UNSET = 2;

/**
 * One link in the chain of a list's edits. The list keeps only the last link, which is still
 * empty, and a cursor keeps the first it has not seen. So an abandoned loop takes its part of the
 * chain with it, and the list never has to know its loops.
 */
export type Edit = [kind?: number, index?: number, next?: Edit];

/** What a list shares with its cursors. Indexes count from the bottom, whatever the mode. */
export class ListState<V> extends Deque<V> {
  mode = 0;
  /** How many cursors are under way. While there is none, edits are not recorded. */
  watchers = 0;
  lastEdit: Edit = [];
  /** This cursor lives as long as the list, so it catches up at once, and holds on to no chain. */
  hand: { valid(): boolean } | undefined;

  /** Tells the cursors that an element came or went. */
  record(kind: number, index: number): void {
    this.lastEdit.push(kind, index, (this.lastEdit = []));
    this.hand?.valid();
  }

  /** Removes the element at an end, for a cursor that deletes. */
  take(index: number): void {
    this.remove(index);
    this.record(TAKEN, index);
  }
}
