// A heap is a binary tree that is kept in an array, level by level, with the top at index 0.

/** The index of an item's parent. */
export function parentOf(index: number): number {
  return (index - 1) >> 1;
}

/** The index of an item's first child. The second comes next. */
export function childOf(index: number): number {
  return (index << 1) | 1;
}

/**
 * Puts `item` at `rest`, and moves everything on the path from there to `gap` one step towards the
 * gap. That is all that a heap's `push` or `pop` does, so this can repeat one, or undo it.
 */
export function follow<T>(items: T[], gap: number, rest: number, item: T): void {
  for (; gap > rest; gap = parentOf(gap)) items[gap] = items[parentOf(gap)];
  for (; rest > gap; rest = parentOf(rest)) {
    const lifted = items[rest];
    items[rest] = item;
    item = lifted;
  }
  items[gap] = item;
}
