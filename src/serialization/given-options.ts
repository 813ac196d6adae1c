import { checkOptions } from '../core/values/check-options.js';
import { isIndex } from '../core/values/checks.js';

/**
 * The options of a function that also serves as a callback, as in `values.map(serialize)`. There the
 * second argument is an index, or else a key that its collection follows.
 *
 * @throws TypeError for anything else that is not an object.
 */
export function givenOptions<O>(options: O, argumentCount: number): O | undefined {
  if (typeof options === 'object') return checkOptions(options);
  const isKey = argumentCount > 2 || (typeof options === 'number' && isIndex(options, Infinity));
  return isKey ? undefined : checkOptions(options);
}
