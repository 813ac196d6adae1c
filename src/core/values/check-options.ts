import { wrongType } from './describe.js';

/**
 * Refuses what cannot be a set of options, such as the 4 in `mapAsync(f, 4)`. Reading an option from
 * it would give `undefined`, and so the argument would be dropped in silence.
 *
 * @throws TypeError unless `options` is an object other than an array, or is missing.
 */
export function checkOptions<O>(options: O): O {
  if (options == null || (typeof options === 'object' && !Array.isArray(options))) return options;
  throw wrongType('Options', 'an object', options);
}
