import type { AbortSignalLike } from '../core/signal.js';
import { wrongType } from '../core/values/describe.js';
import type { GivenAttachOptions } from './attach-options.js';
import type { Observer } from './interfaces.js';

type Update<S, E> = (subject: S, event: E) => unknown;
/** The part of a subject that a subscription uses. */
type Detaching<S, E> = { detach(observer: Observer<S, E>): unknown };

/** One observer's attachment to one subject. */
export class Subscription<S, E> {
  declare readonly priority: number;
  /** Calls the observer. It is cleared on detaching, so that a round under way passes it by. */
  declare update: Update<S, E> | undefined;
  declare observer: Observer<S, E> | undefined;
  #subject: Detaching<S, E> | undefined;
  #signal: AbortSignalLike | undefined;
  #leave: (() => void) | undefined;

  constructor(subject: Detaching<S, E>, observer: Observer<S, E>, options?: GivenAttachOptions) {
    const update: Update<S, E> =
      typeof observer === 'function' ? observer : (from, event) => observer.update(from, event);
    this.update = options?.once ? (from, event) => (this.leave(), update(from, event)) : update;
    this.priority = options?.priority ?? 0;
    this.#subject = subject;
    this.observer = observer;
    this.#signal = options?.signal;
    this.#signal?.addEventListener('abort', this.leave);
  }

  /** Detaches through the subject's own `detach`, so that an override of that sees the observer go. */
  get leave(): () => void {
    return (this.#leave ??= () => void this.#subject?.detach(this.observer!));
  }

  /** Lets go of everything. After this, `leave` can neither keep an observer alive nor detach it. */
  end(): void {
    this.#signal?.removeEventListener('abort', this.leave);
    this.update = this.#subject = this.observer = this.#signal = undefined;
  }
}

/** @throws TypeError unless it is an observer. */
export function checkObserver<S, E>(observer: Observer<S, E>): void {
  if (typeof observer !== 'function' && typeof observer?.update !== 'function')
    throw wrongType('Observer', 'a function or have an update() method', observer);
}
