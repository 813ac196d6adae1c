import { checkObject } from '../core/values/checks.js';
import { objectHash, objectId } from '../core/object-id.js';

/**
 * A number that belongs to this object alone. Unlike PHP's, it is never used again for another.
 *
 * @example
 * ```ts
 * const page = {};
 * splObjectId(page) === splObjectId(page); // => true
 * splObjectId(page) === splObjectId({}); // => false
 * ```
 */
export function splObjectId(object: object): number {
  return objectId(checkObject('The argument', object));
}

/**
 * The object's id as 32 hex digits.
 *
 * @example
 * ```ts
 * splObjectHash({}).length; // => 32
 * ```
 */
export function splObjectHash(object: object): string {
  return objectHash(checkObject('The argument', object));
}
