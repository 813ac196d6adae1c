import { instantiate } from '../instantiate.js';
import type { Countable } from '../interfaces.js';
import { CURSOR } from '../loop/cursor.js';
import { collect } from '../loop/loop.js';
import { hasStockLoop, Sequence } from '../sequence.js';

/** The method that `console.log` looks for in Node, Deno and Bun. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** The formatter that the runtime passes to an {@link INSPECT} method. */
export type Inspect = (value: unknown, options: object) => string;

/** Something that holds its elements, and so can count, list, print and copy them. */
export abstract class Container<V, K> extends Sequence<V, K> implements Countable {
  /** The number of elements. */
  abstract count(): number;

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
    return Object.assign(instantiate<this>(this.constructor), this);
  }

  /** @internal */
  [INSPECT](
    depth: number,
    options: object,
    inspect: Inspect,
    contents: object = this.toArray(),
  ): string {
    // A container may hold itself, so there has to be a limit even where the caller sets none.
    return `${this.constructor.name}(${this.count()}) ${inspect(contents, { ...options, depth: depth ?? 9 })}`;
  }
}

/** Prints a container whose keys matter. A Map's own title would only repeat the container's. */
export function withoutMapTitle(inspect: Inspect): Inspect {
  return (map, options) => inspect(map, options).replace(/^Map\S+ /, '');
}
