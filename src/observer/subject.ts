import type { AttachOptions, Observer, SplSubject } from './interfaces.js';
import { ObserverList, OBSERVERS } from './observer-list.js';

/**
 * A ready-made `SplSubject`. Use it as it is, or extend it; observers get the concrete subject.
 *
 * Attaching and detaching are O(1). The first `notify` after a change sorts the observers.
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
  readonly #observers = new ObserverList<this, Event>();

  /** Adds an observer. A repeat is ignored. One added during a round waits for the next. */
  attach(observer: Observer<this, Event>, options?: AttachOptions): this {
    this[OBSERVERS].attach(this, observer, options);
    return this;
  }

  /** Like `attach`, but returns the function that detaches the observer. */
  subscribe(observer: Observer<this, Event>, options?: AttachOptions): () => void {
    this.attach(observer, options);
    return this[OBSERVERS].wayOut(observer);
  }

  /** Removes an observer, if it is attached. It is not called again, even in the current round. */
  detach(observer: Observer<this, Event>): this {
    this[OBSERVERS].detach(observer);
    return this;
  }

  /**
   * Calls every observer, by priority and then in order of attachment. One that throws does not
   * stop the rest: its error is thrown afterwards, or an `AggregateError` if there are several.
   */
  notify(event: Event): void {
    this[OBSERVERS].notify(this, event);
  }

  /** Like `notify`, but waits for each observer before it calls the next. */
  notifyAsync(event: Event): Promise<void> {
    return this[OBSERVERS].notifyAsync(this, event);
  }

  /** @internal */
  get [OBSERVERS](): ObserverList<this, Event> {
    return this.#observers;
  }
}
