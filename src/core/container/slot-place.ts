import { HOLE, serialAt, slotFrom, type Serials, type Slots } from './slots.js';

/** A place among {@link Slots}. When its entry is removed, it slides on to the next one. */
export class SlotPlace<S extends Slots<unknown>> {
  declare readonly slots: S;
  declare slot: number;
  /** Whether it has slid since it was last moved, and so is on an entry not yet visited. */
  hasSlid = false;
  /** The serial numbers that the slots had when `slot` was last brought up to date. */
  declare protected serials: Serials;

  constructor(slots: S, slot: number) {
    this.slots = slots;
    this.slot = slot;
    this.serials = slots.serials;
  }

  /** Catches up with removals, and says whether it is on an entry. */
  settle(): boolean {
    const { slots } = this;
    if (slots.holes > 0 || this.serials !== slots.serials) this.#catchUp();
    return this.slot < slots.values.length;
  }

  /** Moves to the first entry not yet visited. */
  next(): void {
    if (!this.settle()) return;
    if (!this.hasSlid) this.slot++;
    if (this.slots.holes > 0) this.#catchUp();
    this.hasSlid = false;
  }

  #catchUp(): void {
    const { serials, values } = this.slots;
    if (this.serials !== serials) {
      const serial = serialAt(this.serials, this.slot);
      this.serials = serials;
      this.slot = slotFrom(serials, serial);
      this.hasSlid ||= serialAt(serials, this.slot) !== serial;
    }
    if (this.slot < values.length && values[this.slot] === HOLE) {
      this.slot = this.slots.skipHoles(this.slot);
      this.hasSlid = true;
    }
  }
}
