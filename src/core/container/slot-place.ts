import { HOLE, serialAt, slotFrom, type Numbering, type Slots } from './slots.js';

/** A place among {@link Slots}. When its entry is removed, it slides on to the next one. */
export class SlotPlace<S extends Slots<unknown>> {
  declare readonly slots: S;
  declare slot: number;
  /** Whether it has slid since it was last moved, and so is on an entry not yet visited. */
  hasSlid = false;
  #numbering: Numbering;

  constructor(slots: S, slot: number) {
    this.slots = slots;
    this.slot = slot;
    this.#numbering = slots.numbering;
  }

  /** Catches up with removals, and says whether it is on an entry. */
  settle(): boolean {
    const { slots } = this;
    if (slots.holes > 0 || this.#numbering !== slots.numbering) this.#catchUp();
    return this.slot < slots.values.length;
  }

  /** Moves to the first entry not yet visited. */
  next(): void {
    if (!this.settle()) return;
    if (!this.hasSlid) this.slot++;
    if (this.slots.holes > 0) this.#catchUp();
    this.hasSlid = false;
  }

  moveTo(slot: number): void {
    this.#numbering = this.slots.numbering;
    this.slot = slot;
    this.settle();
    this.hasSlid = false;
  }

  #catchUp(): void {
    const { numbering, values } = this.slots;
    if (this.#numbering !== numbering) {
      const serial = serialAt(this.#numbering, this.slot);
      this.#numbering = numbering;
      this.slot = slotFrom(numbering, serial);
      this.hasSlid ||= serialAt(numbering, this.slot) !== serial;
    }
    if (this.slot < values.length && values[this.slot] === HOLE) {
      this.slot = this.slots.skipHoles(this.slot);
      this.hasSlid = true;
    }
  }
}
