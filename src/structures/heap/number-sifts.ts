// The sifts for a max-heap of numbers. They end in the same layout as the general ones, but call no
// comparator, and the engine sees nothing here but a Float64Array.
//
// Which child wins is a coin toss, so arithmetic beats a branch that is mispredicted so often.
// Shifts and `| 0` spare the engine its checks for overflow.

/** Overwrites the top, by sinking the entry at `last` from there. */
export type Sink<V> = (keys: number[], last: number, values: V[]) => void;

/** Adds an entry, starting from the gap at the end. */
export function swim<V>(
  keys: number[],
  values: V[] | undefined,
  gap: number,
  key: number,
  value?: V,
): void {
  while (gap && keys[(gap - 1) >> 1] < key) {
    const parent = (gap - 1) >> 1;
    keys[gap] = keys[parent];
    if (values) values[gap] = values[parent];
    gap = parent;
  }
  keys[gap] = key;
  if (values) values[gap] = value!;
}

/** The {@link Sink} for priorities, which take their values along. */
export function sinkPriority<V>(keys: number[], last: number, values: V[]): void {
  const key = keys[last];
  let gap = 0;
  for (let child = 1; child < last; child = (gap << 1) | 1) {
    child = (child + +(keys[(child + 1) | 0] > keys[child])) | 0;
    if (key >= keys[child]) break;
    keys[gap] = keys[child];
    values[gap] = values[child];
    gap = child;
  }
  keys[gap] = key;
  values[gap] = values[last];
}

/**
 * The {@link Sink} for bare numbers. It goes down two levels at a time: by deciding for both children
 * before it knows which one it needs, it lets the two reads from memory overlap.
 */
export function sinkNumber(keys: number[], last: number): void {
  const key = keys[last];
  let gap = 0;
  for (let child = 1; child < last; child = (gap << 1) | 1) {
    const next = (child << 1) | 1;
    const pick = +(keys[child + 1] > keys[child]);
    const picks =
      next + 2 < last
        ? +(keys[next + 1] > keys[next]) + 2 * +(keys[next + 3] > keys[next + 2])
        : -1;
    child += pick;
    if (key >= keys[child]) break;
    keys[gap] = keys[child];
    gap = child;

    child = next + pick * 2 + ((picks >> pick) & 1);
    if (picks < 0 || key >= keys[child]) continue;
    keys[gap] = keys[child];
    gap = child;
  }
  keys[gap] = key;
}
