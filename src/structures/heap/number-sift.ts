/**
 * Overwrites the top of a max-heap of numbers, by sinking the entry at `last` from there. It ends
 * in the same layout as the general sift, but the engine sees nothing here but a Float64Array.
 */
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
