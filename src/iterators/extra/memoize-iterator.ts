import { INSPECT, print, type InspectArguments } from '../../core/container/print.js';
import { DISPOSE } from '../../core/dispose.js';
import type { SplIterator, Traversable } from '../../core/interfaces.js';
import { CURSOR, type Cursor } from '../../core/loop/cursor.js';
import { SOURCES } from '../../core/loop/iterator-cursor.js';
import { IteratorView } from '../../core/loop/iterator-view.js';
import { LazyCursor } from '../../core/loop/lazy-cursor.js';
import { iteratorOf } from '../../core/loop/to-cursor.js';
import type { InnerOf, Source } from '../../core/source.js';
import { Memo } from './memo.js';

/**
 * Makes a one-shot source rewindable: a caching Proxy. Each element is computed once, when it is
 * first asked for, also across passes that stop early.
 *
 * So that a later pass can go on, leaving a loop does not close the source. `close()` does.
 *
 * @example
 * ```ts
 * const once = new MemoizeIterator([1, 2].values());
 * [[...once], [...once]]; // => [[1, 2], [1, 2]]
 * ```
 */
export class MemoizeIterator<
  V = unknown,
  K = unknown,
  S extends Traversable = Traversable<V, K>,
> extends IteratorView<V, K> {
  readonly #inner: SplIterator;
  readonly #memo: Memo<V, K>;

  constructor(source: Source<V, K, S>) {
    const inner = iteratorOf(source as Traversable<V, K>);
    const memo = new Memo(inner);
    super(memo);
    this.#inner = inner;
    this.#memo = memo;
  }

  /** The source. */
  getInnerIterator(): InnerOf<S> {
    return this.#inner as InnerOf<S>;
  }

  /** Closes the source. What has been read stays; asking for more has to rewind the source. */
  close(): void {
    this.#memo.close();
  }

  /** Closes the source, at the end of a `using` block. */
  [DISPOSE](): void {
    this.close();
  }

  /** @internal */
  override [CURSOR](): Cursor<V, K> {
    return Object.assign(new LazyCursor(this), { depth: this.#memo.depth });
  }

  /** @internal */
  [INSPECT](...given: InspectArguments): string {
    return print(this, undefined, { inner: this.#inner }, given);
  }

  /** @internal */
  override [SOURCES](): Cursor[] {
    return [];
  }
}
