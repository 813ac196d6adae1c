import { INSPECT, print, type InspectArguments } from '../core/container/print.js';
import { DISPOSE } from '../core/dispose.js';
import { unlessKey, type OrUndefined } from '../core/values/check-options.js';
import { checkFunction } from '../core/values/checks.js';
import { attachOptions } from './attach-options.js';
import { eventStream, type EventStreamOptions } from './event-stream.js';
import type {
  AttachOptions,
  Observer,
  SplSubject,
  Unsubscribe,
  WaitOptions,
} from './interfaces.js';
import { nextEvent } from './next-event.js';
import { OBSERVABLE, observableOf } from './observable.js';
import { addObservers, OBSERVERS, type ObserverStorage } from './observer-storage.js';
import { beginRound, callInRound, combine, noteError, rounds } from './rounds.js';
import { isStop } from './stop.js';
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
  constructor() {
    addObservers(this);
  }

  /** Adds an observer. A repeat is ignored. One added during a round waits for the next. */
  attach(observer: Observer<this, Event>, options?: OrUndefined<AttachOptions>): this {
    checkObserver(observer);
    // As the callback of `forEach`, it gets an index or a key for its options.
    const checked = attachOptions(unlessKey(options, arguments.length));
    const observers = this[OBSERVERS];
    if (!observers.get(observer) && !checked?.signal?.aborted) {
      observers.attach(observer, new Subscription(this, observer, checked));
    }
    return this;
  }

  /** Like `attach`, but returns the function that detaches the observer. */
  subscribe(observer: Observer<this, Event>, options?: OrUndefined<AttachOptions>): Unsubscribe {
    this.attach(observer, unlessKey(options, arguments.length));
    const leave = (this[OBSERVERS].get(observer)?.leave ?? (() => {})) as Unsubscribe;
    return (leave[DISPOSE] = leave);
  }

  /** Removes an observer, if it is attached. It is not called again, even in the current round. */
  detach(observer: Observer<this, Event>): this {
    this[OBSERVERS].detach(observer);
    return this;
  }

  /**
   * Calls every observer, by priority and then in order of attachment, until one returns `STOP`. One
   * that throws does not stop the rest: its error is thrown afterwards, or an `AggregateError` if
   * there are several.
   *
   * @throws OverflowException if nested rounds of `notify` fill the call stack.
   */
  notify(event: Event): void {
    const round = this[OBSERVERS].inCallingOrder();
    const depth = beginRound();
    let errors: unknown[] | undefined;
    try {
      for (let i = 0, { length } = round; i < length; i++) {
        const { update } = round[i];
        try {
          if (isStop(update?.(this, event))) break;
        } catch (error) {
          errors = noteError(errors ?? [], error, depth);
        }
      }
    } finally {
      rounds.depth = depth;
    }
    if (rounds.runaway) throw rounds.runaway;
    if (errors) throw combine(errors);
  }

  /**
   * Like `notify`, but waits for each observer before it calls the next. A round that an observer starts
   * after an `await` is not nested in this one, so an echo of that kind is not noticed.
   */
  async notifyAsync(event: Event): Promise<void> {
    const errors: unknown[] = [];
    const { depth } = rounds;
    for (const { update } of [...this[OBSERVERS].inCallingOrder()]) {
      try {
        if (isStop(await callInRound(() => update?.(this, event)))) break;
      } catch (error) {
        noteError(errors, error, depth);
      }
    }
    if (errors.length) throw combine(errors);
  }

  /** Like `subscribe`, for a listener that takes the event alone. Each call attaches anew. */
  on(listener: (event: Event) => unknown, options?: OrUndefined<AttachOptions>): Unsubscribe {
    checkFunction('Listener', listener);
    const observer = (_subject: this, event: Event) => listener(event);
    return this.subscribe(observer, unlessKey(options, arguments.length));
  }

  /** A promise of the next event, or of the next that passes `filter`. */
  waitFor<T extends Event>(
    options: OrUndefined<WaitOptions<Event>> & { filter: (event: Event) => event is T },
  ): Promise<T>;
  waitFor(options?: OrUndefined<WaitOptions<Event>>): Promise<Event>;
  waitFor(options?: OrUndefined<WaitOptions<Event>>): Promise<Event> {
    return nextEvent(this, options);
  }

  /**
   * The events from now on, for a `for await`. Leaving the loop detaches it, and so does aborting
   * `until`, after which it gives the unread events and ends. If more than `limit` are unread it
   * detaches too, and throws an `OverflowException` after giving those.
   */
  events(options?: EventStreamOptions): AsyncIterableIterator<Event> {
    return eventStream(this, options);
  }

  /** The same as `events()`. A subclass that is iterable gives its elements instead. */
  [Symbol.asyncIterator](): AsyncIterableIterator<Event> {
    if (Symbol.iterator in this) return inTurn(this as Iterable<Event>);
    // The name may be taken by a field, or by the class under a trait.
    const isOurs = this instanceof Subject && typeof this.events === 'function';
    return isOurs ? this.events() : eventStream(this);
  }

  /** A fallback, as after `unserialize`: the constructor hides it with an own property. @internal */
  get [OBSERVERS](): ObserverStorage<this, Event> {
    return addObservers(this);
  }

  /** @internal */
  [OBSERVABLE](): object {
    return observableOf(this);
  }

  /** @internal */
  [INSPECT](...given: InspectArguments): string {
    const count = this[OBSERVERS].count();
    return print(this, count === 1 ? '1 observer' : `${count} observers`, {}, given);
  }
}

async function* inTurn<T>(elements: Iterable<T>): AsyncIterableIterator<T> {
  for (const element of elements) yield element;
}
