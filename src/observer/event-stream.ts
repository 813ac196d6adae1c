import { Fifo } from '../core/fifo.js';
import { wrapBareSignal, type AbortSignalLike } from '../core/signal.js';
import { checkOptions, type OrUndefined } from '../core/values/check-options.js';
import { checkCount } from '../core/values/checks.js';
import { OverflowException } from '../exceptions/overflow-exception.js';
import type { EventsOptions } from './interfaces.js';
import { listen } from './listen.js';
import type { Subject } from './subject.js';

/** All that `Subject.events` takes. */
export interface EventStreamOptions extends OrUndefined<EventsOptions> {
  /** Stops listening. The loop gives the events that are unread, and ends with no error, whatever `signal` does then. */
  until?: AbortSignalLike | undefined;
}

/**
 * The Adapter from push to pull: it keeps the events that nobody has asked for yet. An async
 * generator would not do, since it starts listening too late and cannot be left while it waits.
 */
export function eventStream<E>(
  subject: Subject<E>,
  options?: EventStreamOptions,
): AsyncIterableIterator<E> {
  const { signal, until, limit = 10_000 } = wrapBareSignal(checkOptions(options || {}));
  checkCount('Limit', limit);
  let unread = new Fifo<E>();
  /** The calls of `next()` that wait. There are none while an event is unread. */
  const waiting = new Fifo<(result: IteratorResult<E> | Promise<IteratorResult<E>>) => void>();
  let isListening = true;
  /** What is to be thrown once the unread events are used up. */
  let failure: { error: unknown } | undefined;

  async function next(): Promise<IteratorResult<E>> {
    if (unread.size) return { value: unread.shift() as E, done: false };
    if (isListening) return new Promise((resolve) => waiting.push(resolve));
    const thrown = failure;
    failure = undefined;
    if (thrown) throw thrown.error;
    return { value: undefined, done: true };
  }

  function onEvent(event: E, end: () => void): void {
    if (waiting.size) return waiting.shift()!({ value: event, done: false });
    if (unread.size < limit) return unread.push(event);
    failure = { error: new OverflowException(`Over ${limit} events are unread: raise the limit`) };
    end();
  }

  function onEnd(): void {
    if (isListening && signal?.aborted) {
      unread = new Fifo();
      failure = { error: signal.reason };
    }
    isListening = false;
    while (waiting.size) waiting.shift()!(next());
  }

  const end = listen(subject, [signal, until], onEvent, onEnd);

  return {
    next,
    return() {
      end();
      unread = new Fifo();
      failure = undefined;
      return next();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
