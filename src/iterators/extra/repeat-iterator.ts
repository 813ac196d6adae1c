import { checkCount, checkFunction } from '../../core/values/checks.js';
import type { Traversable } from '../../core/interfaces.js';
import type { Source } from '../../core/source.js';
import { IteratorIterator } from '../iterator-iterator.js';
import { LINK } from '../link.js';

/**
 * Goes through its source a number of times, with the same keys each time. A round that is empty
 * ends it.
 *
 * @example
 * ```ts
 * [...new RepeatIterator(['tick', 'tock'], 2)]; // => ['tick', 'tock', 'tick', 'tock']
 * ```
 */
export class RepeatIterator<
  V = unknown,
  K = unknown,
  S extends Traversable = Traversable<V, K>,
> extends IteratorIterator<V, K, S> {
  readonly #link = this[LINK];
  readonly #times: number;
  readonly #betweenRounds: ((roundsDone: number) => unknown) | undefined;
  #roundsDone = 0;

  /** @param betweenRounds Called after each round but the last, before the source is rewound. */
  constructor(
    source: Source<V, K, S>,
    times: number,
    betweenRounds?: (roundsDone: number) => unknown,
  ) {
    super(source);
    this.#times = checkCount('Times', times);
    this.#betweenRounds =
      betweenRounds === undefined ? undefined : checkFunction('betweenRounds', betweenRounds);
  }

  override rewind(): void {
    this.#roundsDone = 0;
    if (this.#times > 0) super.rewind();
  }

  override next(): void {
    const link = this.#link;
    if (!link.valid || link.advance() || ++this.#roundsDone >= this.#times) return;
    this.#betweenRounds?.(this.#roundsDone);
    link.restart();
    link.fetch();
  }
}
