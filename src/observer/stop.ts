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
