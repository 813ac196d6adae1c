/** Marks the slot of a removed entry. */
export const HOLE: unique symbol = Symbol();

/**
 * Gives each slot a serial number, which its entry keeps when holes are closed. With the serials
 * that it last saw, a cursor can find its entry again, and nobody has to keep a history.
 */
export interface Serials {
  /** The serials of the entries that survived the last compaction, which fill the first slots. */
  readonly kept: number[];
  /** The serial of the slot after those. Later slots count on from it. */
  readonly next: number;
}

const FROM_ZERO: Serials = { kept: [], next: 0 };

/** The serial number of a slot. */
export function serialAt({ kept, next }: Serials, slot: number): number {
  return slot < kept.length ? kept[slot] : next + slot - kept.length;
}

/** The first slot whose serial number is not less than `serial`. */
export function slotFrom({ kept, next }: Serials, serial: number): number {
  if (serial >= next) return kept.length + serial - next;
  let low = 0;
  for (let high = kept.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (kept[middle] < serial) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Entries in order of arrival. Removing one leaves a hole, so that no cursor has to move. */
export class Slots<V> {
  declare values: (V | typeof HOLE)[];
  holes = 0;
  serials = FROM_ZERO;
  /** Where each long run of holes was last seen to end, by its first slot. */
  #runs: Map<number, number> | undefined;

  /** Takes ownership of `values`. */
  constructor(values: V[] = []) {
    this.values = values;
  }

  get size(): number {
    return this.values.length - this.holes;
  }

  /** The first slot from `start` that is not a hole. Crossing the same holes again is O(1). */
  skipHoles(start: number): number {
    let end = this.#runs?.get(start) ?? start;
    while (this.values[end] === HOLE) end++;
    if (end - start > 16) (this.#runs ??= new Map()).set(start, end);
    return end;
  }

  /** A copy of a column, without the cells that lie beside holes. */
  withoutHoles<T>(column: (T | typeof HOLE)[]): T[] {
    const { values } = this;
    return (this.holes ? column.filter((_, slot) => values[slot] !== HOLE) : column.slice()) as T[];
  }

  /** Closes the holes. A subclass with more columns closes those first. */
  compact(): void {
    const { serials, values } = this;
    const kept: number[] = [];
    values.forEach((value, slot) => value === HOLE || kept.push(serialAt(serials, slot)));
    this.serials = { kept, next: serialAt(serials, values.length) };
    this.replace(this.withoutHoles<V>(values));
  }

  /** Takes other values. Cursors keep their slots. */
  protected replace(values: V[]): void {
    this.values = values;
    this.holes = 0;
    this.#runs = undefined;
  }

  /** Removes an entry, and closes the holes once they are most of the slots. */
  protected vacate(slot: number): void {
    this.values[slot] = HOLE;
    if (++this.holes > this.size * 3 + 16) this.compact();
  }

  /** Removes every entry. Cursors go on with whatever is added next. */
  clear(): void {
    this.serials = { kept: [], next: serialAt(this.serials, this.values.length) };
    this.replace([]);
  }
}
