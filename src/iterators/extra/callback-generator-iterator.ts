import { AbstractIterator } from '../../core/abstract-iterator.js';
import { withSameFields } from '../../core/clone.js';
import { CURSOR, type Cursor } from '../../core/loop/cursor.js';
import { LazyCursor } from '../../core/loop/lazy-cursor.js';
import { checkFunction } from '../../core/values/checks.js';

/**
 * Computes each element from its key, 0, 1, 2 and so on, when it is asked for. It goes on until the
 * callback returns `CallbackGeneratorIterator.END`, and can be rewound.
 *
 * @example
 * ```ts
 * const squares = new CallbackGeneratorIterator((n) => (n < 4 ? n * n : CallbackGeneratorIterator.END));
 * [...squares]; // => [0, 1, 4, 9]
 * ```
 */
export class CallbackGeneratorIterator<V = unknown> extends AbstractIterator<
  Exclude<V, symbol>,
  number
> {
  /** What the callback returns to end the iterator. */
  static readonly END: unique symbol = Symbol('END');

  #callback: (key: number) => unknown;
  #key = 0;
  #computed: { value: unknown } | undefined;

  constructor(callback: (key: number) => V | typeof CallbackGeneratorIterator.END) {
    super();
    this.#callback = checkFunction('Callback', callback);
  }

  rewind(): void {
    this.#key = 0;
    this.#computed = undefined;
  }

  valid(): boolean {
    return this.#value() !== CallbackGeneratorIterator.END;
  }

  current(): Exclude<V, symbol> {
    return (this.valid() ? this.#value() : undefined) as Exclude<V, symbol>;
  }

  key(): number {
    return this.#key;
  }

  next(): void {
    if (this.#computed?.value === CallbackGeneratorIterator.END) return;
    this.#key++;
    this.#computed = undefined;
  }

  override clone(): this {
    const copy = withSameFields(this, CallbackGeneratorIterator, [this.#callback]);
    copy.#callback = this.#callback;
    copy.#key = this.#key;
    copy.#computed = this.#computed;
    return copy;
  }

  /** @internal */
  override [CURSOR](): Cursor<Exclude<V, symbol>, number> {
    return new LazyCursor(this);
  }

  #value(): unknown {
    const callback = this.#callback;
    return (this.#computed ??= { value: callback(this.#key) }).value;
  }
}
