/**
 * An instance of a class, made without arguments.
 *
 * Only the class's own constructor can give it its `#private` fields. If that one cannot do without
 * arguments, the nearest ancestor's that can stands in: one of the library's, at the latest.
 * Where that one needs arguments too, name it as `base`, and give them as `args`.
 */
export function instantiate<T>(type: object, base?: object, args: unknown[] = []): T {
  for (let builder = type; ; builder = Object.getPrototypeOf(builder)) {
    const instance = attempt<T>(builder, builder === base ? args : [], type);
    if (instance) return instance;
  }
}

/** An instance of `type` from the constructor `builder`, or `undefined` if that throws. */
export function attempt<T>(builder: object, args: unknown[], type = builder): T | undefined {
  try {
    return Reflect.construct(builder as typeof Object, args, type as typeof Object) as T;
  } catch {
    return undefined;
  }
}

/** The Factory Method of the recursive family: a child is of its parent's own class. */
export function spawn<T extends object>(parent: T, ...args: unknown[]): T {
  return Reflect.construct(parent.constructor, args);
}
