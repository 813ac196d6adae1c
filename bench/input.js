/** `count` numbers between 0 and 1, the same in every process. */
export function randomNumbers(count) {
  let state = 85;
  return Array.from({ length: count }, () => (state = (state * 48271) % 2147483647) / 2147483647);
}

/** `count` integers below `limit`, the same in every process. */
export function randomIntegers(count, limit) {
  return randomNumbers(count).map((number) => Math.floor(number * limit) | 0);
}

/** Folds an integer into a checksum that depends on order. */
export function fold(sum, integer) {
  return (Math.imul(sum, 31) + integer) | 0;
}
