/**
 * Whether the members of two sets can be paired off, each with an equal one. Jest asks only that each
 * member has some equal, and so takes `a, a, b` for `a, b, b`.
 */
export function pairOff(
  first: Set<unknown>,
  second: Set<unknown>,
  equals: (a: unknown, b: unknown) => boolean,
): boolean {
  const free = new Set(second);
  /** The member of `first` that each member of `second` is paired with. */
  const partners = new Map<unknown, unknown>();

  // A matcher such as `expect.any` equals several members, so a pair may have to be made anew.
  const pair = (a: unknown, tried: Set<unknown>): boolean => {
    for (const b of free) {
      if (!equals(a, b)) continue;
      free.delete(b);
      partners.set(b, a);
      return true;
    }
    for (const [b, partner] of partners) {
      if (tried.has(b) || !equals(a, b) || !pair(partner, tried.add(b))) continue;
      partners.set(b, a);
      return true;
    }
    return false;
  };
  return [...first].every((a) => pair(a, new Set()));
}
