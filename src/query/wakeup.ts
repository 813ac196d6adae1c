/** Lets a step wait for the first of several things. Unlike `Promise.race`, it holds on to nothing. */
export class Wakeup {
  #waiting: Promise<void> | undefined;
  #resolve: (() => void) | undefined;

  /** A promise that the next `wake()` fulfils. It never rejects. */
  wait(): Promise<void> {
    return (this.#waiting ??= new Promise((resolve) => (this.#resolve = resolve)));
  }

  wake(): void {
    this.#resolve?.();
    this.#waiting = this.#resolve = undefined;
  }
}
