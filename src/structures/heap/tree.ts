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
 * Puts `item` at `end`, and moves everything on the path from there to `gap` one step towards the
 * gap. One of the two is an ancestor of the other. That is all that a sift does, so this can repeat
 * a sift without comparing, or undo one.
 */
export function shiftPath<T>(items: T[], gap: number, end: number, item: T): void {
  // If `end` is above the gap, the items between them move down.
  for (; gap > end; gap = parentOf(gap)) items[gap] = items[parentOf(gap)];
  // If it is below, they move up.
  for (; end > gap; end = parentOf(end)) {
    const lifted = items[end];
    items[end] = item;
    item = lifted;
  }
  items[gap] = item;
}
