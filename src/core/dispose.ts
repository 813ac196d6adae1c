/// <reference lib="esnext.disposable" preserve="true" />

/** The key of the method that `using` calls. Compilers fall back to the same one where it is missing. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
