import { STATE } from '../core/state.js';
import { SplObjectStorage } from '../structures/spl-object-storage.js';
import type { Observer } from './interfaces.js';
import type { Subscription } from './subscription.js';

/** A subject's observers, each with its subscription, and the order in which they are called. */
export class ObserverStorage<S, E> extends SplObjectStorage<Observer<S, E>, Subscription<S, E>> {
  /** It is added to or replaced, but never rearranged, so a round under way can go on with it. */
  #order: Subscription<S, E>[] = [];
  #isSorted = true;

  override attach(observer: Observer<S, E>, subscription: Subscription<S, E>): void {
    super.attach(observer, subscription);
    const last = this.#order.at(-1);
    if (last && last.priority < subscription.priority) this.#isSorted = false;
    this.#order.push(subscription);
  }

  override detach(observer: Observer<S, E>): void {
    this[STATE].infos.get(observer)?.end();
    super.detach(observer);
    if (this.#order.length > 2 * this.count()) this.#sweep();
  }

  /** The subscriptions by priority, and then in order of attachment. Some may have ended. */
  inCallingOrder(): readonly Subscription<S, E>[] {
    if (!this.#isSorted) this.#sweep().sort((a, b) => b.priority - a.priority);
    this.#isSorted = true;
    return this.#order;
  }

  #sweep(): Subscription<S, E>[] {
    return (this.#order = this.#order.filter((subscription) => subscription.update));
  }
}

/** Gives a subject its observers. Unlike a `#private` field, the property works behind a proxy. */
export function addObservers(subject: object): void {
  Object.defineProperty(subject, STATE, { value: new ObserverStorage(), configurable: true });
}
