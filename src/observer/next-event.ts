import { checkSignal, wrapBareSignal } from '../core/signal.js';
import { checkOptions, type OrUndefined } from '../core/values/check-options.js';
import { checkFunction } from '../core/values/checks.js';
import { passes } from '../core/values/promises.js';
import { Cleanup } from './cleanup.js';
import type { WaitOptions } from './interfaces.js';
import type { Subject } from './subject.js';

/** A promise of the next event that passes a filter. However it settles, it stops listening. */
export function nextEvent<E>(
  subject: Subject<E>,
  options?: OrUndefined<WaitOptions<E>>,
): Promise<E> {
  return new Promise((resolve, reject) => {
    const { signal, filter = () => true } = wrapBareSignal(checkOptions(options || {}));
    checkSignal(signal);
    checkFunction('Filter', filter);
    if (signal?.aborted) throw signal.reason;

    const cleanup = new Cleanup();
    const settle = <T>(how: (outcome: T) => void, outcome: T) => {
      cleanup.run();
      how(outcome);
    };
    const stop = subject.subscribe((_subject, event) => {
      try {
        if (!cleanup.hasRun && passes(filter(event), event)) settle(resolve, event);
      } catch (error) {
        settle(reject, error);
      }
    });
    cleanup.add(stop);
    cleanup.onAbort(signal, () => settle(reject, signal!.reason));
  });
}
