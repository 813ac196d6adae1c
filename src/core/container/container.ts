import { withSameFields } from '../clone.js';
import type { Countable } from '../interfaces.js';
import { CURSOR } from '../loop/cursor.js';
import { collect } from '../loop/loop.js';
import { hasStockLoop, Sequence } from '../sequence.js';
import { CONTENTS, showContents } from './contents.js';
import { INSPECT, type InspectArguments } from './print.js';

/** Something that holds its elements, and so can count, list, print and copy them. */
export abstract class Container<V, K> extends Sequence<V, K> implements Countable {
  /** One that users never see needs no getter for Jest and Vitest to compare. @internal */
  constructor(isUnseen?: boolean) {
    super();
    if (!isUnseen) showContents(this);
  }

  /** The number of elements. */
  abstract count(): number;

  /**
   * The elements as they are stored, with what else tells two containers apart. No override sees it.
   *
   * @internal
   */
  abstract get [CONTENTS](): unknown[];

  /** The elements in the order of a loop. It never consumes them. */
  toArray(): V[] {
    return hasStockLoop(this) ? collect(this[CURSOR]()) : [...this];
  }

  /** The number of elements: the same as `count()`. */
  get size(): number {
    return this.count();
  }

  /** Whether there are no elements. */
  isEmpty(): boolean {
    return !this.count();
  }

  /** What `JSON.stringify` writes. */
  toJSON(): unknown {
    return this.toArray();
  }

  /**
   * A shallow copy, of the same subclass and with the same public fields. A subclass with
   * `#private` fields overrides this method to copy them.
   */
  clone(): this {
    return withSameFields(this);
  }

  /** @internal */
  abstract [INSPECT](...given: InspectArguments): string;
}
