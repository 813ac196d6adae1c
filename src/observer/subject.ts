import { STATE } from '../core/state.js';
import type { AttachOptions, Observer, SplSubject } from './interfaces.js';
import { ObserverStorage } from './observer-storage.js';
import { beginRound, callInRound, combine, noteError, rounds } from './rounds.js';
import { checkObserver, Subscription } from './subscription.js';

/**
 * A ready-made `SplSubject`. Use it as it is, or extend it; observers get the concrete subject.
 *
 * Attaching and detaching are O(1). The first `notify` after a change of priorities sorts.
 *
 * @example
 * ```ts
 * const heard: string[] = [];
 * const news = new Subject<string>();
 * const stop = news.subscribe((_subject, headline) => heard.push(headline));
 * news.notify('Rain at noon');
 * stop();
 * news.notify('Sun at three');
 * heard; // => ['Rain at noon']
 * ```
 */
export class Subject<Event = void> implements SplSubject<Event> {
  readonly #observers = new ObserverStorage<this, Event>();

  /** Adds an observer. A repeat is ignored. One added during a round waits for the next. */
  attach(observer: Observer<this, Event>, options?: AttachOptions): this {
    checkObserver(observer, options);
    const observers = this[STATE];
    if (!observers.contains(observer) && !options?.signal?.aborted) {
      observers.attach(observer, new Subscription(this, observer, options));
    }
    return this;
  }

  /** Like `attach`, but returns the function that detaches the observer. */
  subscribe(observer: Observer<this, Event>, options?: AttachOptions): () => void {
    this.attach(observer, options);
    return this[STATE].get(observer)?.leave ?? (() => {});
  }

  /** Removes an observer, if it is attached. It is not called again, even in the current round. */
  detach(observer: Observer<this, Event>): this {
    this[STATE].detach(observer);
    return this;
  }

  /**
   * Calls every observer, by priority and then in order of attachment. One that throws does not
   * stop the rest: its error is thrown afterwards, or an `AggregateError` if there are several.
   *
   * @throws OverflowException at once, if observers keep calling `notify` inside `notify`.
   */
  notify(event: Event): void {
    const round = this[STATE].inCallingOrder();
    const depth = beginRound();
    let errors: unknown[] | undefined;
    try {
      for (let i = 0, { length } = round; i < length; i++) {
        const { update } = round[i];
        try {
          if (update !== undefined) update(this, event);
        } catch (error) {
          errors = noteError(errors ?? [], error, depth);
        }
      }
    } finally {
      rounds.depth = depth;
    }
    if (rounds.runaway !== undefined) throw rounds.runaway;
    if (errors) throw combine(errors);
  }

  /** Like `notify`, but waits for each observer before it calls the next. */
  async notifyAsync(event: Event): Promise<void> {
    const errors: unknown[] = [];
    const { depth } = rounds;
    for (const { update } of [...this[STATE].inCallingOrder()]) {
      try {
        await callInRound(() => update?.(this, event));
      } catch (error) {
        noteError(errors, error, depth);
      }
    }
    if (errors.length) throw combine(errors);
  }

  /** @internal */
  get [STATE](): ObserverStorage<this, Event> {
    return this.#observers;
  }
}
