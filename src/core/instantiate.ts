/**
 * An instance of a class, made without arguments.
 *
 * Only the class's own constructor can give it its `#private` fields. If that one cannot do without
 * arguments, the nearest ancestor's that can stands in: one of the library's, at the latest.
 * Where that one needs arguments too, name it as `base`, and give them as `args`.
 */
export function instantiate<T>(type: object, base?: object, args: unknown[] = []): T {
  for (let builder = type; ; builder = Object.getPrototypeOf(builder)) {
    try {
      const given = builder === base ? args : [];
      return Reflect.construct(builder as typeof Object, given, type as typeof Object) as T;
    } catch {
      // The parent's constructor is next.
    }
  }
}

/** An instance of `type`, or `undefined` if its constructor throws. */
export function attempt<T>(type: object, args: unknown[]): T | undefined {
  try {
    return Reflect.construct(type as typeof Object, args) as T;
  } catch {
    return undefined;
  }
}

/** The Factory Method of the recursive family: a child is of its parent's own class. */
export function spawn<T extends object>(parent: T, ...args: unknown[]): T {
  return Reflect.construct(parent.constructor, args);
}
