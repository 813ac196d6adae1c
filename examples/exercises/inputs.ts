// Inputs of any size for the checks. They are the same on every run.

/** The numbers from 0 up to, but not including, `count`. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

/** A function that gives a random whole number below its `limit`. */
export function dice(seed: number): (limit: number) => number {
  let state = seed + 1;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}

/** The numbers of `range(count)`, in a random order. */
export function shuffled(count: number): number[] {
  const roll = dice(count);
  const numbers = range(count);
  for (let i = count - 1; i > 0; i--) {
    const j = roll(i + 1);
    [numbers[i], numbers[j]] = [numbers[j], numbers[i]];
  }
  return numbers;
}

/**
 * An endless generator that counts its reads. It throws after a thousand, so
 * that an answer which reads it all gets an error and does not hang.
 */
export function counted<T>(elementAt: (index: number) => T) {
  const source = { reads: 0, elements: generate() };
  function* generate(): Generator<T> {
    while (source.reads < 1000) yield elementAt(source.reads++);
    throw new Error('An endless source was read 1,000 times');
  }
  return source;
}
