import type { AbortSignalLike } from '../core/signal.js';
import type { Subject } from './subject.js';

/**
 * Hands a subject's events to `onEvent` until the function that is returned is called, or one of the
 * signals aborts, which `onAbort` is told. `onEvent` gets that function too, because a subclass's
 * `attach` may replay an event before this has returned.
 */
export function listen<E>(
  subject: Subject<E>,
  signals: (AbortSignalLike | undefined)[],
  onEvent: (event: E, stop: () => void) => void,
  onAbort: () => void,
): () => void {
  let isListening = true;
  let detach = () => {};
  const stop = () => {
    isListening = false;
    detach();
    for (const signal of signals) signal?.removeEventListener('abort', abort);
  };
  const abort = () => {
    stop();
    onAbort();
  };
  for (const signal of signals) signal?.addEventListener('abort', abort);
  detach = subject.subscribe((_subject, event) => isListening && onEvent(event, stop));
  if (!isListening) stop();
  else if (signals.some((signal) => signal?.aborted)) abort();
  return stop;
}
