import { wrapBareSignal } from '../core/signal.js';
import { checkOptions, type OrUndefined } from '../core/values/check-options.js';
import { checkFunction } from '../core/values/checks.js';
import { passes } from '../core/values/promises.js';
import type { WaitOptions } from './interfaces.js';
import { listen } from './listen.js';
import type { Subject } from './subject.js';

/** A promise of the next event that passes a filter. However it settles, it stops listening. */
export function nextEvent<E>(
  subject: Subject<E>,
  options?: OrUndefined<WaitOptions<E>>,
): Promise<E> {
  return new Promise((resolve, reject) => {
    const { signal, filter = () => true } = wrapBareSignal(checkOptions(options || {}));
    checkFunction('Filter', filter);

    const onEvent = (event: E, end: () => void) => {
      try {
        if (!passes(filter(event), event)) return;
        resolve(event);
      } catch (error) {
        reject(error);
      }
      end();
    };
    // A promise settles once, so this rejection counts only if the signal has ended the wait.
    listen(subject, [signal], onEvent, () => reject(signal?.reason));
  });
}
