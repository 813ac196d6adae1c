import type { Traversable } from '../../core/interfaces.js';
import type { InnerOf, KeyOf, ValueOf } from '../../core/source.js';
import { checkFunction } from '../../core/values/checks.js';
import { IteratorIterator } from '../iterator-iterator.js';
import { LINK } from '../link.js';

/**
 * Gives what a callback makes of each element, under the same key. The callback runs when
 * `current()` first asks, and once for each element.
 *
 * @example
 * ```ts
 * [...new MapIterator(['a', 'b'], (letter, key) => key + letter)]; // => ['0a', '1b']
 * ```
 */
export class MapIterator<V = unknown, S extends Traversable = Traversable> extends IteratorIterator<
  V,
  KeyOf<S>,
  S
> {
  readonly #link = this[LINK];
  readonly #callback: (value: ValueOf<S>, key: KeyOf<S>, iterator: InnerOf<S>) => V;
  #mapped: { value: V } | undefined;

  constructor(source: S, callback: (value: ValueOf<S>, key: KeyOf<S>, iterator: InnerOf<S>) => V) {
    super(source);
    this.#callback = checkFunction('Callback', callback);
  }

  override rewind(): void {
    this.#mapped = undefined;
    super.rewind();
  }

  override current(): V {
    const { valid, value, key, inner } = this.#link;
    if (!valid) return undefined as V;
    const callback = this.#callback;
    this.#mapped ??= { value: callback(value as ValueOf<S>, key, inner as InnerOf<S>) };
    return this.#mapped.value;
  }

  override next(): void {
    this.#mapped = undefined;
    super.next();
  }
}
