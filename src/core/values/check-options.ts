import { wrongType } from './describe.js';

/** Whether a value can be read as options: an object other than an array, or `null` for none. */
export function isOptions(value: unknown): boolean {
  return typeof value === 'object' && !Array.isArray(value);
}

/**
 * Refuses what cannot be a set of options, such as the 4 in `mapAsync(f, 4)`. Reading an option from
 * it would give `undefined`, and so the argument would be dropped in silence.
 *
 * @throws TypeError unless `options` is an object other than an array, or is missing.
 */
export function checkOptions<O>(options: O): O {
  if (options === undefined || isOptions(options)) return options;
  throw wrongType('Options', 'an object', options);
}

/**
 * Options as a parameter: each may also be `undefined`. That makes a difference only under
 * `exactOptionalPropertyTypes`, where an optional property does not accept it by itself.
 */
export type OrUndefined<Options> = { [Name in keyof Options]: Options[Name] | undefined };
