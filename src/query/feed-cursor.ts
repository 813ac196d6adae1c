import { afterClosing } from '../core/loop/close.js';
import { Cursor, Slot } from '../core/loop/cursor.js';
import { closedSource } from '../core/loop/native-cursor.js';
import type { Feed, Plan } from './feed.js';

/** A synchronous query as a cursor. Rewinding runs it again. */
export class FeedCursor<V, K> extends Cursor<V, K> {
  override readonly isLazy = true;
  override readonly isStock = true;
  override readonly depth: number;
  readonly #plan: Plan;
  #feed: Feed | undefined;
  readonly #element = new Slot<V, K>();
  /** How many elements have to be pulled to reach the current one. */
  #pullsDue = 1;
  #hasPulled = false;
  #isOver = false;
  /** Whether it was closed before its end. The element that it was on stays readable. */
  #isCutShort = false;

  /** `feed` is a run of the plan that has been started already. */
  constructor(plan: Plan, feed?: Feed) {
    super();
    this.#plan = plan;
    this.#feed = feed;
    this.depth = plan.depth ?? 0;
  }

  rewind(): void {
    if (this.#hasPulled || this.#isOver) {
      this.close();
      this.#feed = undefined;
    }
    this.#pullsDue = 1;
    this.#hasPulled = this.#isOver = this.#isCutShort = false;
  }

  /** @throws LogicException if it has moved on from where it was closed. */
  valid(): boolean {
    if (this.#isCutShort && this.#pullsDue > 0) throw closedSource();
    for (; this.#pullsDue > 0 && !this.#isOver; this.#pullsDue--) {
      this.#hasPulled = true;
      try {
        if (!(this.#feed ??= this.#plan()).pull(this.#element)) this.#end();
      } catch (error) {
        throw afterClosing(() => this.#end(), error);
      }
    }
    return this.#isCutShort || !this.#isOver;
  }

  current(): V {
    return (this.valid() ? this.#element.value : undefined) as V;
  }

  key(): K {
    return (this.valid() ? this.#element.key : undefined) as K;
  }

  next(): void {
    this.#pullsDue++;
  }

  override step(into: Slot<V, K>): boolean {
    this.#pullsDue++;
    if (!this.valid()) return false;
    into.value = this.#element.value;
    into.key = this.#element.key;
    return true;
  }

  override close(): void {
    if (this.#isOver || !this.#feed) return;
    this.#isCutShort = true;
    this.#end();
  }

  #end(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#feed?.close();
  }
}
