export type Listener<S, E> = (subject: S, event: E) => unknown;

/** Calls every listener, whether or not one throws, and then throws what they threw. */
export function callInTurn<S, E>(
  round: { listener: Listener<S, E> }[],
  subject: S,
  event: E,
): void {
  const { length } = round;
  let errors: unknown[] | undefined;
  let next = 0;
  while (next < length) {
    try {
      // The engine can inline a call only where it always reaches the same function. A place of
      // their own for the first six makes a small round several times as fast as a plain loop.
      listenerAt(round, next++)(subject, event);
      if (next < length) listenerAt(round, next++)(subject, event);
      if (next < length) listenerAt(round, next++)(subject, event);
      if (next < length) listenerAt(round, next++)(subject, event);
      if (next < length) listenerAt(round, next++)(subject, event);
      if (next < length) listenerAt(round, next++)(subject, event);
    } catch (error) {
      (errors ??= []).push(error);
    }
  }
  if (errors) throw combine(errors);
}

/** One error as it is, and several as an `AggregateError`. */
export function combine(errors: unknown[]): unknown {
  if (errors.length === 1) return errors[0];
  return new AggregateError(errors, `${errors.length} observers failed`);
}

/** Taking the listener out first keeps its subscription from becoming its `this`. */
function listenerAt<L>(round: { listener: L }[], index: number): L {
  return round[index].listener;
}
