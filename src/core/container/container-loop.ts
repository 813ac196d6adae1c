import type { SplIterator } from '../interfaces.js';
import { Cursor, type Slot } from '../loop/cursor.js';
import { movesAs } from '../loop/iterator-cursor.js';
import type { Places } from './places.js';

/**
 * One loop over a container. It moves its place directly, unless a subclass has overridden one of
 * the five methods. Then it calls those, and they find their way back to the place.
 */
export class ContainerLoop<V, K> extends Cursor<V, K> {
  override readonly isPrivate = true;
  override isStock = false;
  readonly #container: SplIterator<V, K>;
  readonly #stock: SplIterator;
  readonly #places: Places<Cursor<V, K>>;
  readonly #place: Cursor<V, K>;
  /** What was in focus when the loop began, and is to be again when it ends. */
  #outer: Cursor<V, K> | undefined;

  constructor(
    container: SplIterator<V, K>,
    stock: SplIterator,
    places: Places<Cursor<V, K>>,
    place: Cursor<V, K>,
  ) {
    super();
    this.#container = container;
    this.#stock = stock;
    this.#places = places;
    this.#place = place;
    this.seek = place.seek?.bind(place);
  }

  rewind(): void {
    this.isStock = movesAs(this.#container, this.#stock);
    this.#call('rewind');
  }

  valid(): boolean {
    return this.#call('valid') as boolean;
  }

  current(): V {
    return this.#call('current') as V;
  }

  key(): K {
    return this.#call('key') as K;
  }

  next(): void {
    this.#call('next');
  }

  override step(into: Slot<V, K>): boolean {
    return this.isStock ? this.#inFocus().step(into) : super.step(into);
  }

  override close(): void {
    const places = this.#places;
    // Loops that ran side by side may end in any order. After the last, none is left in focus.
    if (this.#outer) places.focus = --places.loops > 0 ? this.#outer : places.hand;
    this.#outer = undefined;
    this.#place.close();
  }

  override afterLoop(): void {
    this.#place.afterLoop?.();
  }

  #inFocus(): Cursor<V, K> {
    const places = this.#places;
    if (places.focus !== this.#place) {
      if (!this.#outer) places.loops++;
      this.#outer ??= places.focused();
      places.focus = this.#place;
    }
    return this.#place;
  }

  #call(method: keyof SplIterator): unknown {
    const places = this.#places;
    const { caller } = places;
    places.caller = this.#inFocus();
    try {
      return this.#container[method]();
    } finally {
      places.caller = caller;
    }
  }
}
