import type { AbortSignalLike } from '../../core/signal.js';
import { closeQuietly, type Pull, type Step } from '../feed.js';
import { Wakeup } from '../wakeup.js';

/** Fails with the signal's reason once it is aborted, whatever the steps before are waiting for. */
export function abortOn(signal: AbortSignalLike): Step {
  return (plan) => () => {
    const source = plan();
    const wakeup = new Wakeup();
    let isListening = false;
    let failure: { error: unknown } | undefined;

    // Nobody waits for this, since closing an idle source takes time.
    const abandon = () => closeQuietly(source.close);

    const onAbort = () => {
      signal.removeEventListener('abort', onAbort);
      // A turn later, since the source may be what aborted, and a running generator cannot close.
      void Promise.resolve().then(abandon);
      wakeup.wake();
    };

    const waitFor = (pending: Promise<unknown>) => {
      void pending.catch((error: unknown) => (failure = { error })).then(() => wakeup.wake());
      return wakeup.wait();
    };

    const pull: Pull = (into) => {
      if (signal.aborted) throw signal.reason;
      if (failure) throw failure.error;
      if (!isListening) signal.addEventListener('abort', onAbort);
      isListening = true;
      const answer = source.pull(into);
      const outcome = typeof answer === 'boolean' ? answer : waitFor(answer);
      // A callback may have aborted during that pull.
      if (signal.aborted) throw signal.reason;
      return outcome;
    };

    const close = (isLastUsed?: boolean) => {
      signal.removeEventListener('abort', onAbort);
      return signal.aborted ? void abandon() : source.close(isLastUsed);
    };

    return { pull, close };
  };
}
