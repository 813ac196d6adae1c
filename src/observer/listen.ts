import { checkSignal, type AbortSignalLike } from '../core/signal.js';
import type { Subject } from './subject.js';

/**
 * Hands a subject's events to `onEvent` until one of the signals aborts, or the function that is
 * returned is called. Then it lets go of everything, and calls `onEnd`, as it does on any later call.
 *
 * `onEvent` gets that function too, since a subclass's `attach` may replay an event at once.
 */
export function listen<E>(
  subject: Subject<E>,
  signals: (AbortSignalLike | undefined)[],
  onEvent: (event: E, end: () => void) => void,
  onEnd: () => void,
): () => void {
  let isListening = true;
  let detach = () => {};
  const end = () => {
    isListening = false;
    detach();
    for (const signal of signals) signal?.removeEventListener('abort', end);
    onEnd();
  };
  for (const signal of signals) if (checkSignal(signal)?.aborted) end();
  detach = subject.subscribe((_subject, event) => isListening && onEvent(event, end));
  if (!isListening) detach();
  else for (const signal of signals) signal?.addEventListener('abort', end);
  return end;
}
