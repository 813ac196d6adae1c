/** The second argument of every exception's constructor. */
export interface ExceptionOptions {
  /** The error that led to this one: PHP's `$previous`. */
  cause?: unknown;
  /** A number of your choosing. The default is 0. */
  code?: number;
}

/** The same as a parameter, where `code` may be `undefined` under `exactOptionalPropertyTypes`. */
export type GivenExceptionOptions = Omit<ExceptionOptions, 'code'> & { code?: number | undefined };

/** PHP takes the code in the place of the options. Refusing it would hide the error being made. */
export function codeIn(options: GivenExceptionOptions | number | undefined): number {
  return typeof options === 'number' ? options : (options?.code ?? 0);
}
