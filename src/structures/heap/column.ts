/** How many numbers a shared buffer holds. */
const POOL_LENGTH = 1024;

let pool: ArrayBuffer;
let used = POOL_LENGTH;

/**
 * A new column of numbers. A buffer takes longer to make than a small heap takes to fill, so short
 * columns are cut from a shared one, as Node's `Buffer`s are.
 */
export function newColumn(length = 16): Float64Array {
  if (length > POOL_LENGTH / 4) return new Float64Array(length);
  if (used + length > POOL_LENGTH) {
    pool = new ArrayBuffer(POOL_LENGTH * 8);
    used = 0;
  }
  used += length;
  return new Float64Array(pool, (used - length) * 8, length);
}

/** A copy of the first `size` numbers of a column. If that is full, the copy has room to grow. */
export function copyColumn(column: Float64Array, size: number): Float64Array {
  const isFull = size === column.length;
  const copy = newColumn(isFull ? size * (size < 4096 ? 4 : 2) : size + 16);
  copy.set(isFull ? column : column.subarray(0, size));
  return copy;
}
