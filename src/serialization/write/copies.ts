import { OverflowException } from '../../exceptions/overflow-exception.js';

/** How many elements may be copied in any case, and how many more for each that is no copy. */
const ALLOWANCE = 2 ** 20;
const COPIES_PER_ELEMENT = 64;
const BYTES_PER_ELEMENT = 16;

/** Keeps `sharedArrays: 'copy'` finite: it notices cycles, and copies that multiply. */
export class Copies {
  /**
   * The arrays being written, with their numbers: a table for each object that is being written.
   * A cycle through an object ends at the reference to the object, so only the last table matters.
   */
  readonly #open: (Map<object, number> | undefined)[] = [undefined];
  readonly #seen = new Set<object>();
  #allowance = ALLOWANCE;

  /** The number of an array that is being written and has come round to itself. */
  cycleTo(array: object): number | undefined {
    return this.#open.at(-1)?.get(array);
  }

  /** @throws OverflowException if the copies are out of all proportion to the value. */
  enterArray(array: object, number: number, keys: unknown[] | undefined, values: unknown[]): void {
    (this.#open[this.#open.length - 1] ??= new Map()).set(array, number);
    const size = sizeOf(values) + (keys ? sizeOf(keys) - keys.length : 0);
    this.#allowance += this.#seen.has(array) ? -size : size * COPIES_PER_ELEMENT;
    this.#seen.add(array);
    if (this.#allowance >= 0) return;
    throw new OverflowException(
      "Cannot copy the shared arrays: they multiply too often. Use { sharedArrays: 'reference' }",
    );
  }

  enterObject(): void {
    this.#open.push(undefined);
  }

  /** Leaves an array, or else the object that was entered last. */
  leave(array?: object): void {
    if (array) this.#open.at(-1)?.delete(array);
    else this.#open.pop();
  }
}

/** In elements. A long string counts as several. */
function sizeOf(values: unknown[]): number {
  let bytes = 0;
  for (const value of values) {
    if (typeof value === 'string') bytes += value.length;
    else if (ArrayBuffer.isView(value)) bytes += value.byteLength;
  }
  return values.length + bytes / BYTES_PER_ELEMENT;
}
