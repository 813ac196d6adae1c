import { checkSignal } from '../core/signal.js';
import { checkOptions } from '../core/values/check-options.js';
import { checkFunction } from '../core/values/checks.js';
import { wrongType } from '../core/values/describe.js';
import { passes } from '../core/values/promises.js';
import type { WaitOptions } from './interfaces.js';
import type { Subject } from './subject.js';

/** A promise of the next event that passes a filter. However it settles, it stops listening. */
export function nextEvent<E>(subject: Subject<E>, options?: WaitOptions<E>): Promise<E> {
  return new Promise((resolve, reject) => {
    const { signal, filter = () => true } = checkOptions(options) ?? {};
    if (options && 'aborted' in options) throw wrongType('Options', '{ signal }', options);
    checkSignal(signal);
    checkFunction('Filter', filter);
    if (signal?.aborted) throw signal.reason;

    const settle = <T>(how: (outcome: T) => void, outcome: T) => {
      stop();
      signal?.removeEventListener('abort', abort);
      how(outcome);
    };
    const abort = () => settle(reject, signal?.reason);
    const stop = subject.subscribe((_subject, event) => {
      try {
        if (passes(filter(event), event)) settle(resolve, event);
      } catch (error) {
        settle(reject, error);
      }
    });
    signal?.addEventListener('abort', abort);
  });
}
