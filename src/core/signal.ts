import { wrongType } from './values/describe.js';

/** The part of an `AbortSignal` that the library uses. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** @throws TypeError unless `signal` is an `AbortSignal`, or missing. */
export function checkSignal<S extends AbortSignalLike | undefined>(signal: S): S {
  if (signal == null || typeof signal.addEventListener === 'function') return signal;
  throw wrongType('A signal', 'an AbortSignal', signal);
}

/** Takes a signal that stands in the place of the options for `{ signal }`. */
export function wrapBareSignal<O>(options: O): O {
  const given = options as Partial<AbortSignalLike> | undefined;
  return given?.addEventListener && 'aborted' in given ? ({ signal: given } as O) : options;
}
