// The second argument of `attach`, `subscribe` and `on`. These also serve as callbacks, as in
// `observers.forEach(subject.attach, subject)`, and then get an index or a key in its place.

import { wrapBareSignal } from '../core/signal.js';
import { checkOptions, type OrUndefined } from '../core/values/check-options.js';
import { wrongType } from '../core/values/describe.js';
import type { AttachOptions } from './interfaces.js';

export type GivenAttachOptions = OrUndefined<AttachOptions>;

/**
 * The options that an argument stands for. A query and `Array.from` pass an index or a key with no
 * third argument to show it, so a number or a string stands for none.
 *
 * @throws TypeError for anything else that is not an object, and for a bad priority.
 */
export function attachOptions(given: unknown): GivenAttachOptions | undefined {
  if (!given || typeof given === 'number' || typeof given === 'string') return undefined;
  const options = wrapBareSignal(checkOptions(given as GivenAttachOptions));
  const { priority = 0 } = options;
  if (typeof priority === 'number' && !Number.isNaN(priority)) return options;
  throw wrongType('Priority', 'a number', priority);
}
