/** The engine keeps up to 8 numbers inside the object. Any longer column is slow to make. */
const FIRST_LENGTH = 8;

/** A new column of numbers, with room for a few. */
export function newColumn(): Float64Array {
  return new Float64Array(FIRST_LENGTH);
}

/** A copy of the first `size` numbers of a column, with room for more. */
export function copyColumn(column: Float64Array, size: number): Float64Array {
  const isFull = size === column.length;
  // Short columns grow in large steps, so that few are made.
  const factor = size <= FIRST_LENGTH ? 8 : size < 4096 ? 4 : 2;
  const copy = new Float64Array(isFull ? size * factor : Math.max(size + 1, FIRST_LENGTH));
  copy.set(column.length <= copy.length ? column : column.subarray(0, size));
  return copy;
}
