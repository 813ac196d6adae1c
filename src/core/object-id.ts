const ids = new WeakMap<object, number>();
let lastId = 0;

/** A number that belongs to this object alone. It does not keep the object alive. */
export function objectId(object: object): number {
  if (!ids.has(object)) ids.set(object, ++lastId);
  return ids.get(object)!;
}

/** The object's id in PHP's form: 16 hex digits, then 16 zeros. */
export function objectHash(object: object): string {
  return objectId(object).toString(16).padStart(16, '0').padEnd(32, '0');
}
