import { SlotPlace } from '../core/container/slot-place.js';
import { checkSeek } from '../core/values/check-seek.js';
import type { Table } from './table.js';

/** Up to this position, stepping over holes is cheaper than closing them. */
const NEAR = 64;

/** An `ArrayIterator`'s position in its {@link Table}. */
export class TablePlace<V, K> extends SlotPlace<Table<V, K>> {
  #isLoopStep = false;

  constructor(table: Table<V, K>) {
    super(table, 0);
  }

  current(): V {
    return (this.settle() ? this.slots.values[this.slot] : undefined) as V;
  }

  key(): K {
    return (this.settle() ? this.slots.keyAt(this.slot) : undefined) as K;
  }

  moveTo(slot: number): void {
    this.serials = this.slots.serials;
    this.slot = slot;
    this.settle();
    this.hasSlid = false;
  }

  seek(position: number): void {
    checkSeek(position, this.slots.size);
    if (this.slots.holes && position <= NEAR) {
      for (this.moveTo(0); position > 0; position--) this.next();
    } else {
      this.slots.compact();
      this.moveTo(position);
    }
  }

  /** PHP's `next()`, which after a removal steps over the entry that the cursor has slid to. */
  nextByHand(): void {
    if (this.settle() && !this.#isLoopStep) this.hasSlid = false;
    this.#isLoopStep = false;
    this.next();
  }

  /** Says that the coming `nextByHand()` is made for a loop, and so must skip nothing. */
  expectLoopStep(): void {
    this.settle();
    this.#isLoopStep = this.hasSlid;
  }
}
