import { checkOptions } from './check-options.js';
import { isPlainObject } from './values.js';

/**
 * The options of a function that also serves as a callback, as in `values.map(serialize)`. A query
 * passes an index or a key in their place. An array, a `Set` or a `Map` passes itself as well, so
 * with three arguments a key may be of any type.
 *
 * @throws TypeError for anything else that is not an object, such as `true` or a list of classes.
 */
export function givenOptions<O>(options: O, argumentCount: number): O | undefined {
  if (isPlainObject(options)) return options;
  const isKey = argumentCount > 2 || KEY_TYPES.includes(typeof options);
  return isKey || !options ? undefined : checkOptions(options);
}

const KEY_TYPES = ['number', 'string', 'bigint', 'symbol'];
