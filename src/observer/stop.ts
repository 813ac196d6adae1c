/**
 * An observer or a listener returns this to end the round: those after it do not get the event.
 *
 * @example
 * ```ts
 * const keys = new Subject<string>();
 * const typed: string[] = [];
 * keys.on((key) => key === 'Escape' && STOP);
 * keys.on((key) => typed.push(key));
 * keys.notify('Escape');
 * keys.notify('a');
 * typed; // => ['a']
 * ```
 */
export const STOP: unique symbol = /* @__PURE__ */ Symbol.for('STOP');

const equalTo = (fixed: unknown) => (value: unknown) => value === fixed;

/** The engine knows that `fixed` cannot change, so this is much quicker than `value === STOP`. */
export const isStop = /* @__PURE__ */ equalTo(STOP);
