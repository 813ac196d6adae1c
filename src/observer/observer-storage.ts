import { STATE } from '../core/state.js';
import { SplObjectStorage, UNSEEN } from '../structures/spl-object-storage.js';
import type { Observer } from './interfaces.js';
import type { Subscription } from './subscription.js';

/** The key of a subject's observers. Unlike a `#private` field, a property works behind a proxy. */
export const OBSERVERS: unique symbol = Symbol();

/** A subject's observers, each with its subscription, and the order in which they are called. */
export class ObserverStorage<S, E> extends SplObjectStorage<Observer<S, E>, Subscription<S, E>> {
  /** It is added to or replaced, but never rearranged, so a round under way can go on with it. */
  #order: Subscription<S, E>[] = [];
  #isSorted = true;

  override attach(observer: Observer<S, E>, subscription: Subscription<S, E>): void {
    super.attach(observer, subscription);
    const last = this.#order.at(-1);
    if (last && last.priority < subscription.priority) this.#isSorted = false;
    if (last) this.#order.push(subscription);
    else this.#order = [subscription];
  }

  override detach(observer: Observer<S, E>): void {
    this.get(observer)?.end();
    super.detach(observer);
    const count = this.count();
    if (this.#order.length > 2 * count) this.#order = count ? this.#attached() : [];
  }

  /** It skips the checks of a key, which is known to be an observer. */
  override get(observer: Observer<S, E>): Subscription<S, E> | undefined {
    return this[STATE].infos.get(observer);
  }

  /** The subscriptions by priority, and then in order of attachment. Some may have ended. */
  inCallingOrder(): readonly Subscription<S, E>[] {
    if (this.#isSorted) return this.#order;
    this.#isSorted = true;
    return (this.#order = this.#attached().sort((a, b) => b.priority - a.priority));
  }

  #attached(): Subscription<S, E>[] {
    return this.#order.filter((subscription) => subscription.update);
  }
}

/** Kept apart: the observers of a frozen object, and of a prototype, whose heirs would share them. */
const apart = new WeakMap<object, object>();

/** Gives a subject its observers, in a property that no loop, copy or comparison sees. */
export function addObservers<S extends object, E>(subject: S): ObserverStorage<S, E> {
  const value = apart.get(subject) ?? new ObserverStorage(UNSEEN);
  const isPrototype = Object.hasOwn(subject, 'constructor');
  const hidden = { value, configurable: true };
  if (isPrototype || !Reflect.defineProperty(subject, OBSERVERS, hidden)) apart.set(subject, value);
  return value as ObserverStorage<S, E>;
}
