// The second argument of `attach`, `subscribe` and `on`. These also serve as callbacks, as in
// `observers.forEach(subject.attach, subject)`, and then get an index or a key in its place.

import { wrapBareSignal } from '../core/signal.js';
import { checkOptions, unlessKey, type OrUndefined } from '../core/values/check-options.js';
import { isIndex } from '../core/values/checks.js';
import { wrongType } from '../core/values/describe.js';
import type { AttachOptions } from './interfaces.js';

export type GivenAttachOptions = OrUndefined<AttachOptions>;

/**
 * The options that an argument stands for. A query and `Array.from` pass a key with no third
 * argument, so a key is ignored here too, unless it is plainly meant as an option: the word `once`,
 * or a number that is too great to count the `attached` observers, and so is a priority.
 *
 * @throws TypeError for anything else that is not an object, and for a bad priority.
 */
export function attachOptions(
  argument: unknown,
  argumentCount: number,
  attached: number,
): GivenAttachOptions | undefined {
  const given = unlessKey(argument, argumentCount);
  const isKey =
    typeof given === 'string' ? given !== 'once' : isIndex(given as number, attached + 1);
  if (!given || isKey) return undefined;

  const options = wrapBareSignal(checkOptions(given as GivenAttachOptions));
  const { priority = 0 } = options;
  if (typeof priority === 'number' && !Number.isNaN(priority)) return options;
  throw wrongType('Priority', 'a number', priority);
}
