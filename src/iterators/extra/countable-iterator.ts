import { Container } from '../../core/container/container.js';
import type { Countable, Traversable } from '../../core/interfaces.js';
import { countWhile } from '../../core/loop/loop.js';
import { openCursor } from '../../core/loop/to-cursor.js';
import type { Source } from '../../core/source.js';
import { hasMethod } from '../../core/values/has-method.js';
import { isMap, isSet } from '../../core/values/realms.js';
import { IteratorIterator } from '../iterator-iterator.js';
import { LINK } from '../link.js';
import { Memo } from './memo.js';

/**
 * Gives any source a `count()`, which does not move the cursor.
 *
 * | source | how it is counted |
 * | --- | --- |
 * | an array, a `Map`, a `Set` or a container | by its size |
 * | a generator function, or another iterable that can start again | by a pass of its own |
 * | a generator, or another iterator with one position | by keeping its elements in memory |
 *
 * @example
 * ```ts
 * const lines = new CountableIterator(['a', 'b'].values());
 * Array.from(lines, (line, i) => `${i + 1}/${lines.count()} ${line}`); // => ['1/2 a', '2/2 b']
 * ```
 */
export class CountableIterator<V = unknown, K = unknown, S extends Traversable = Traversable<V, K>>
  extends IteratorIterator<V, K, S>
  implements Countable
{
  readonly #count: () => number;

  constructor(source: Source<V, K, S>) {
    super(source);
    const link = this[LINK];
    const given: unknown = source;
    if (Array.isArray(given)) {
      this.#count = () => given.length;
    } else if (given instanceof Container || isMap(given) || isSet(given)) {
      this.#count = () => given.size;
    } else if (hasMethod(given, 'next') || hasMethod(given, 'getIterator')) {
      const memo = new Memo(link.inner);
      link.connect(link.inner, memo);
      this.#count = () => memo.count();
    } else {
      let count: number | undefined;
      this.#count = () => (count ??= countWhile(openCursor(given as Traversable), () => true));
    }
  }

  /** The number of elements. */
  count(): number {
    return this.#count();
  }
}
