import { checkSignal } from '../core/signal.js';
import { checkOptions } from '../core/values/check-options.js';
import { checkCount } from '../core/values/checks.js';
import { OverflowException } from '../exceptions/overflow-exception.js';
import type { EventsOptions } from './interfaces.js';
import type { Subject } from './subject.js';

/**
 * The Adapter from push to pull: it keeps the events that nobody has asked for yet. An async
 * generator would not do, since it starts listening too late and cannot be left while it waits.
 */
export function eventStream<E>(
  subject: Subject<E>,
  options?: EventsOptions,
): AsyncIterableIterator<E> {
  const { signal, limit = 10_000 } = checkOptions(options) ?? {};
  checkCount('Limit', limit);
  checkSignal(signal);
  /** The unread events, by number, from `read` up. An `SplQueue` would add too much to a bundle. */
  const unread = new Map<number, E>();
  let read = 0;
  /** The calls of `next()` that wait. There are none while an event is unread. */
  const waiting: ((result: IteratorResult<E> | Promise<IteratorResult<E>>) => void)[] = [];
  let isListening = true;
  /** What is to be thrown once the unread events are used up. */
  let failure: { error: unknown } | undefined;

  async function next(): Promise<IteratorResult<E>> {
    if (unread.size) {
      const value = unread.get(read) as E;
      unread.delete(read++);
      return { value, done: false };
    }
    if (isListening) return new Promise((resolve) => waiting.push(resolve));
    const thrown = failure;
    failure = undefined;
    if (thrown) throw thrown.error;
    return { value: undefined, done: true };
  }

  function end(reason?: typeof failure): void {
    isListening = false;
    failure = reason;
    stop();
    signal?.removeEventListener('abort', abort);
    for (const resolve of waiting.splice(0)) resolve(next());
  }

  function abort(): void {
    unread.clear();
    end({ error: signal?.reason });
  }

  const stop = subject.subscribe((_subject, event) => {
    if (waiting.length) waiting.shift()!({ value: event, done: false });
    else if (unread.size < limit) unread.set(read + unread.size, event);
    else end({ error: new OverflowException(`Over ${limit} events are unread: raise the limit`) });
  });
  if (signal?.aborted) abort();
  else signal?.addEventListener('abort', abort);

  return {
    next,
    return() {
      unread.clear();
      end();
      return next();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
