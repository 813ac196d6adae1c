// `instanceof` alone misses a value from another realm: an iframe, a `vm` context, or anything that
// Node's own modules make while Jest runs the program.

/** Whether `value` is an instance of a built-in class of this name, in this realm or another. */
function isBuiltIn(value: unknown, type: abstract new (...args: never) => object, name: string) {
  if (value instanceof Object) return value instanceof type;
  return typeof value === 'object' && Object.prototype.toString.call(value) === `[object ${name}]`;
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return isBuiltIn(value, Map, 'Map');
}

export function isSet(value: unknown): value is Set<unknown> {
  return isBuiltIn(value, Set, 'Set');
}

export function isRegExp(value: unknown): value is RegExp {
  return isBuiltIn(value, RegExp, 'RegExp');
}

/** This goes by the tag alone, since fake timers replace the class itself. */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || Object.prototype.toString.call(value) === '[object Date]';
}

/** Whether `value` is a `Uint8Array`, as a `Buffer` is. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

/** Whether `await` would wait for `value`. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}
