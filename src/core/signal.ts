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
  throw wrongType('The option signal', 'an AbortSignal', signal);
}
