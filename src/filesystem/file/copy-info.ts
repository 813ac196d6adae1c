import { copyFields, withSameFields } from '../../core/clone.js';

/**
 * A new file info of the same class, with the same public fields.
 *
 * As in PHP, a subclass's constructor is not run, since it may well touch the file. But only that
 * can give it `#private` fields, so a class that has some is constructed with the path, as
 * `setInfoClass` would do. If it needs more, an ancestor stands in: `base` at the latest.
 */
export function copyInfo<T extends object>(
  original: T,
  base: new (path: string) => object,
  path: string,
): T {
  const type = original.constructor;
  if (!hasPrivateFields(type, base))
    return copyFields(original, Reflect.construct(base, [path], type) as T);
  try {
    return withSameFields(original, type, [path]);
  } catch {
    return withSameFields(original, base, [path]);
  }
}

/** Whether a class below `base` uses any. Only its source text tells. */
function hasPrivateFields(type: object, base: object): boolean {
  if (type === base) return false;
  return (
    String(type).includes('.#') || hasPrivateFields(Object.getPrototypeOf(type) as object, base)
  );
}
