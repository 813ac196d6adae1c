import { SlotPlace } from '../../core/container/slot-place.js';
import { HOLE } from '../../core/container/slots.js';
import type { AttachOrder } from './attach-order.js';

/** A place in a storage that only moves forwards, and can say how many objects lie before it. */
export class Position<I> extends SlotPlace<AttachOrder<I>> {
  /** The list of holes that the count was made for, and how much of it has been seen. */
  #vacated: number[] | undefined;
  #seen = 0;
  /** The slot up to which holes have been counted, and how many there are. */
  #counted = 0;
  #holes = 0;

  /** The slot, less the holes before it. The count goes on from the last time, so a loop is O(n). */
  index(): number {
    this.settle();
    const { holes, vacated, values } = this.slots;
    if (holes === 0) return this.slot;

    if (this.#vacated !== vacated) {
      this.#vacated = vacated;
      this.#seen = vacated.length;
      this.#counted = this.#holes = 0;
    }
    for (; this.#seen < vacated.length; this.#seen++) {
      if (vacated[this.#seen] < this.#counted) this.#holes++;
    }
    while (this.#counted < this.slot) {
      const start = this.#counted++;
      if (values[start] !== HOLE) continue;
      this.#counted = this.slots.skipHoles(start);
      this.#holes += this.#counted - start;
    }
    return this.slot - this.#holes;
  }
}
