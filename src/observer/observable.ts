import type { Subject } from './subject.js';

/**
 * Where RxJS and its kin look for the method that gives an observable. It may be a string, but under
 * a wider type than this, that method would be declared as an index signature and admit any name.
 */
export const OBSERVABLE: unique symbol =
  (Symbol as { observable?: never }).observable ?? ('@@observable' as never);

type Consumer<E> = ((event: E) => void) | { next?(event: E): void };

/** The least that the observable protocol asks for. It never fails or completes. */
export function observableOf<E>(subject: Subject<E>): object {
  return {
    subscribe: (consumer: Consumer<E>) => ({
      unsubscribe: subject.subscribe((_subject, event) =>
        typeof consumer === 'function' ? consumer(event) : consumer.next?.(event),
      ),
    }),
    [OBSERVABLE]() {
      return this;
    },
  };
}
