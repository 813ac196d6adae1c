import { wrongType } from './describe.js';

/** Whether a value can be read as options: an object other than an array, or `null` for none. */
function isOptions(value: unknown): boolean {
  return typeof value === 'object' && !Array.isArray(value);
}

/**
 * Refuses what cannot be a set of options, such as the 4 in `mapAsync(f, 4)`. Reading an option from
 * it would give `undefined`, and so the argument would be dropped in silence.
 *
 * @throws TypeError unless `options` is an object other than an array, or is missing.
 */
export function checkOptions<O>(options: O): O {
  if (isOptions(options ?? {})) return options;
  throw wrongType('Options', 'an object', options);
}

/**
 * Drops the index or key that a method gets for its options when it is the callback of an array, a
 * `Set` or a `Map`. Those pass themselves as a third argument.
 */
export function unlessKey<O>(options: O, argumentCount: number): O | undefined {
  return argumentCount > 2 && !isOptions(options) ? undefined : options;
}

/**
 * Options as a parameter: each may also be `undefined`. That makes a difference only under
 * `exactOptionalPropertyTypes`, where an optional property does not accept it by itself.
 */
export type OrUndefined<Options> = { [Name in keyof Options]: Options[Name] | undefined };
