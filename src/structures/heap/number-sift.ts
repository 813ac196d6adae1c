/**
 * Overwrites the top of a max-heap of numbers, by sinking the entry at `last` from there. It ends
 * in the same layout as the general sift, but the engine sees nothing here but a Float64Array.
 */
export function sinkNumber<V>(keys: number[], values: V[] | undefined, last: number): void {
  const key = keys[last];
  let gap = 0;
  // Shifts and `| 0` spare the engine its checks for overflow.
  for (let child = 1; child < last; child = (gap << 1) | 1) {
    // Which child wins is a coin toss, so arithmetic beats a branch that is mispredicted so often.
    child = (child + +(keys[(child + 1) | 0] > keys[child])) | 0;
    if (key >= keys[child]) break;
    keys[gap] = keys[child];
    if (values) values[gap] = values[child];
    gap = child;
  }
  keys[gap] = key;
  if (values) values[gap] = values[last];
}
