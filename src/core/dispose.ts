/// <reference lib="esnext.disposable" preserve="true" />

/** The key of the method that `using` calls. Where the runtime has none, it is the compilers' stand-in. */
export const DISPOSE: typeof Symbol.dispose =
  Symbol.dispose ?? (Symbol.for('Symbol.dispose') as typeof Symbol.dispose);
