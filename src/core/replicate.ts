/**
 * A new object of the same class, with the same public fields.
 *
 * Only the class's own constructor can give it its `#private` fields. If that one cannot do without
 * arguments, the nearest ancestor's that can stands in: one of the library's, at the latest.
 */
export function replicate<T extends object>(original: T): T {
  for (let type = original.constructor; ; type = Object.getPrototypeOf(type)) {
    try {
      return Object.assign(Reflect.construct(type, [], original.constructor), original);
    } catch {
      // Try its parent.
    }
  }
}

/** The Factory Method of the recursive family: a child is of its parent's own class. */
export function spawn<T extends object>(parent: T, ...args: unknown[]): T {
  return Reflect.construct(parent.constructor, args);
}
