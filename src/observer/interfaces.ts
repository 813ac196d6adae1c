/// <reference lib="esnext.disposable" preserve="true" />

import type { AbortSignalLike } from '../core/signal.js';

/** Something that wants to hear from a subject `S` about events `E`. */
export interface SplObserver<S = SplSubject, E = void> {
  /** Called by the subject. `notifyAsync` waits for a promise returned from here. */
  update(subject: S, event: E): unknown;
}

/** Something that observers can watch. */
export interface SplSubject<E = void> {
  attach(observer: SplObserver<this, E>): unknown;
  detach(observer: SplObserver<this, E>): unknown;
  notify(event: E): unknown;
}

/** An {@link SplObserver}, or a function that stands for its `update` method. */
export type Observer<S, E = void> =
  { update: (subject: S, event: E) => unknown } | ((subject: S, event: E) => unknown);

/** How an observer is attached. */
export interface AttachOptions {
  /** Higher priorities are called first. The default is 0. */
  priority?: number;
  /** Detach the observer just before its first call. */
  once?: boolean;
  /** Detach the observer when this signal aborts. */
  signal?: AbortSignalLike;
}

/** Detaches an observer. It also works with `using`. */
export interface Unsubscribe extends Disposable {
  (): void;
}

/** The options of `Subject.waitFor`. */
export interface WaitOptions<E> {
  /** Rejects the promise with the signal's reason. */
  signal?: AbortSignalLike;
  /** Waits for an event that passes this test. */
  filter?: (event: E) => unknown;
}

/** The options of `Subject.events`. */
export interface EventsOptions {
  /** Ends the loop with the signal's reason. */
  signal?: AbortSignalLike;
  /** How many events may be unread. The default is 10,000. */
  limit?: number;
}
