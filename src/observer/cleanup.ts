import type { AbortSignalLike } from '../core/signal.js';

/**
 * What has to be undone when a wait for events ends. That may be before it has been set up in full,
 * since a subclass's `attach` may call the observer at once. What is added late is undone at once.
 */
export class Cleanup {
  hasRun = false;
  readonly #actions: (() => void)[] = [];

  add(action: () => void): void {
    if (this.hasRun) action();
    else this.#actions.push(action);
  }

  /** Calls `listener` if the signal is aborted before the cleanup has run. */
  onAbort(signal: AbortSignalLike | undefined, listener: () => void): void {
    if (!signal || this.hasRun) return;
    if (signal.aborted) return listener();
    signal.addEventListener('abort', listener);
    this.add(() => signal.removeEventListener('abort', listener));
  }

  run(): void {
    this.hasRun = true;
    for (const action of this.#actions.splice(0)) action();
  }
}
