import { wrongType } from '../core/values/describe.js';
import { SplObjectStorage } from '../structures/spl-object-storage.js';
import { callInTurn, combine, type Listener } from './call-in-turn.js';
import type { AbortSignalLike, AttachOptions, Observer } from './interfaces.js';

/** Gives a subject's {@link ObserverList}. */
export const OBSERVERS: unique symbol = Symbol();

interface Subscription<S, E> {
  /** Calls the observer. Detaching swaps in `ignore`, which a round under way then calls instead. */
  listener: Listener<S, E>;
  priority: number;
  signal: AbortSignalLike | undefined;
  detach: () => void;
  membership: Membership;
}

/** Emptied on detaching, so that an old way out neither holds its observer nor ends a newer subscription. */
interface Membership {
  leave(): unknown;
}

const wayOutOf = (membership: Membership) => () => void membership.leave();

function ignore(): void {}

/** The observers of one subject, and the rules by which they are called. */
export class ObserverList<S extends { detach(observer: never): unknown }, E> {
  readonly #storage = new SplObjectStorage<Observer<S, E>, Subscription<S, E>>();
  /** The subscriptions in calling order. A change drops it, so a round keeps the one it began with. */
  #round: Subscription<S, E>[] | undefined;

  /** Observers leave through the subject's own `detach`, so that an override of it sees them go. */
  attach(subject: S, observer: Observer<S, E>, options: AttachOptions = {}): void {
    const { priority = 0, once = false, signal } = options;
    if (typeof observer !== 'function' && typeof observer?.update !== 'function') {
      throw wrongType('Observer', 'a function or have an update() method', observer);
    }
    if (typeof priority !== 'number' || Number.isNaN(priority)) {
      throw wrongType('Priority', 'a number', priority);
    }

    if (this.#storage.has(observer) || signal?.aborted) return;

    const membership: Membership = { leave: () => subject.detach(observer as never) };
    const detach = wayOutOf(membership);
    const update: Listener<S, E> =
      typeof observer === 'function'
        ? observer
        : (subject, event) => observer.update(subject, event);
    const listener: Listener<S, E> = once
      ? (subject, event) => (detach(), update(subject, event))
      : update;
    const subscription = { listener, priority, signal, detach, membership };

    signal?.addEventListener('abort', detach);
    this.#storage.attach(observer, subscription);
    this.#round = undefined;
  }

  /** The function that detaches an observer that is attached. */
  wayOut(observer: Observer<S, E>): () => void {
    return this.#storage.get(observer)?.detach ?? ignore;
  }

  detach(observer: Observer<S, E>): void {
    const subscription = this.#storage.get(observer);
    if (!subscription) return;
    subscription.signal?.removeEventListener('abort', subscription.detach);
    subscription.listener = subscription.membership.leave = ignore;
    this.#round = undefined;
    this.#storage.detach(observer);
  }

  notify(subject: S, event: E): void {
    callInTurn(this.#round ?? this.#plan(), subject, event);
  }

  async notifyAsync(subject: S, event: E): Promise<void> {
    const errors: unknown[] = [];
    for (const { listener } of this.#round ?? this.#plan()) {
      try {
        await listener(subject, event);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length) throw combine(errors);
  }

  #plan(): Subscription<S, E>[] {
    const subscriptions = Array.from(this.#storage, () => this.#storage.getInfo());
    // The sort is stable, so equal priorities stay in order of attachment.
    return (this.#round = subscriptions.sort((a, b) => b.priority - a.priority));
  }
}
