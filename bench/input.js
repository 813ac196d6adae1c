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

/** Shares the items out evenly among nested arrays. */
export function nest(items, levels) {
  if (levels === 1) return items;
  const width = Math.max(1, Math.round(items.length ** (1 / levels)));
  const edge = (i) => Math.floor((items.length * i) / width);
  return Array.from({ length: width }, (_, i) =>
    nest(items.slice(edge(i), edge(i + 1)), levels - 1),
  );
}
