/** Whether two values are the same, as `Array.prototype.includes` and a `Map` see it. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}
