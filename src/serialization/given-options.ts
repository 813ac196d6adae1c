import { checkOptions } from '../core/values/check-options.js';
import { isIndex } from '../core/values/checks.js';
import { isPlainObject } from '../core/values/values.js';

/**
 * The options of a function that also serves as a callback, as in `values.map(serialize)`. `map` and
 * `forEach` pass an index or a key in their place, and the collection third.
 *
 * @throws TypeError for anything else that is not an object.
 */
export function givenOptions<O>(options: O, argumentCount: number): O | undefined {
  if (isPlainObject(options)) return options;
  const isKey = argumentCount > 2 || (typeof options === 'number' && isIndex(options, Infinity));
  return isKey ? undefined : checkOptions(options);
}
