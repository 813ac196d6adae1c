// The two sifts for a max-heap of numbers. They end in the same layout as the general ones, but
// call no comparator, and the engine sees nothing here but a Float64Array.

/** Adds an entry, starting from the gap at the end. */
export function swimNumber<V>(
  keys: number[],
  values: V[] | undefined,
  gap: number,
  key: number,
  value?: V,
): void {
  while (gap) {
    const parent = (gap - 1) >> 1;
    if (keys[parent] >= key) break;
    keys[gap] = keys[parent];
    if (values) values[gap] = values[parent];
    gap = parent;
  }
  keys[gap] = key;
  if (values) values[gap] = value!;
}

/** Overwrites the top, by sinking the entry at `last` from there. */
export function sinkNumber<V>(keys: number[], values: V[] | undefined, last: number): void {
  const key = keys[last];
  let gap = 0;
  while (gap < last >> 1) {
    let child = gap * 2 + 1;
    // Which child wins is a coin toss, so arithmetic beats a branch that is mispredicted so often.
    child += +(keys[child + 1] > keys[child]);
    if (key >= keys[child]) break;
    keys[gap] = keys[child];
    if (values) values[gap] = values[child];
    gap = child;
  }
  keys[gap] = key;
  if (values) values[gap] = values[last];
}
