import { withSameFields } from '../../core/clone.js';

/**
 * A new file info of the same class, with the same public fields.
 *
 * Only its own constructor can give it its `#private` fields, so that one is tried first, with the
 * path, as `setInfoClass` would call it. If it needs more, an ancestor stands in: `base` at the latest.
 */
export function copyInfo<T extends object>(original: T, base: object, path: string): T {
  try {
    return withSameFields(original, original.constructor, [path]);
  } catch {
    return withSameFields(original, base, [path]);
  }
}
