import { AbstractIterator } from '../../core/abstract-iterator.js';
import { uncloneable } from '../../core/clone.js';
import { INSPECT, print, type InspectArguments } from '../../core/container/print.js';
import type { OuterIterator, RecursiveIterator } from '../../core/interfaces.js';
import { CURSOR, type Cursor } from '../../core/loop/cursor.js';
import { movesAs, SOURCES } from '../../core/loop/iterator-cursor.js';
import type { InnerOf, Source } from '../../core/source.js';
import { checkFlags, checkRange } from '../../core/values/checks.js';
import { describe } from '../../core/values/describe.js';
import { InvalidArgumentException } from '../../exceptions/invalid-argument-exception.js';
import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { CycleGuard } from './cycle-guard.js';
import { IteratorLevel, type Level } from './level.js';
import { isRecursive, recursiveOf, type RecursiveSource } from './recursive-source.js';
import { WalkCursor } from './walk-cursor.js';

const LEAVES_ONLY = 0;
const SELF_FIRST = 1;
const CHILD_FIRST = 2;
const CATCH_GET_CHILD = 16;

/** What the walk does next on its deepest level. */
type Task = 'examine' | 'show parent' | 'descend' | 'advance';

/**
 * Walks a tree depth first, as one flat iterator. It keeps its own stack of levels, so depth is not
 * limited by the call stack. Past 100,000 levels, or sooner in a wide tree that contains itself, it
 * throws an `OverflowException`.
 *
 * A subclass can follow the walk by overriding the hooks, from `beginIteration` to `endIteration`.
 *
 * @example
 * ```ts
 * const tree = new RecursiveArrayIterator({ src: { 'a.ts': 1 }, 'b.md': 2 });
 * const loop = new RecursiveIteratorIterator(tree, RecursiveIteratorIterator.SELF_FIRST);
 * const lines = Array.from(loop.keys(), (name) => '  '.repeat(loop.getDepth()) + name);
 * lines; // => ['src', '  a.ts', 'b.md']
 * ```
 */
export class RecursiveIteratorIterator<
  V = unknown,
  K = unknown,
  S extends RecursiveSource = RecursiveIterator<V, K>,
>
  extends AbstractIterator<V, K>
  implements OuterIterator<V, K>
{
  /** Mode: give only the elements that have no children. */
  static readonly LEAVES_ONLY = 0;
  /** Mode: give a parent before its children. */
  static readonly SELF_FIRST = 1;
  /** Mode: give a parent after its children. */
  static readonly CHILD_FIRST = 2;
  /** Flag: pass over errors met while moving, such as a branch that cannot be entered. */
  static readonly CATCH_GET_CHILD = 16;

  /** The open levels, from the roots down. */
  readonly #levels: Level<V, K>[];
  /** The last of those. */
  #level: Level<V, K>;
  #task: Task = 'examine';
  readonly #guard = new CycleGuard();
  readonly #mode: number;
  readonly #flags: number;
  #maxDepth = Infinity;
  #isIterating = false;

  /** @throws InvalidArgumentException if the source is an iterator, but not a recursive one. */
  constructor(source: Source<V, K, S>, mode?: number, flags?: number);
  /** For a subclass whose elements are not its source's. @internal */
  constructor(source: RecursiveSource, mode: number, flags: number);
  constructor(source: unknown, mode: number = LEAVES_ONLY, flags = 0) {
    super();
    this.#level = new IteratorLevel(recursiveOf<V, K>(source, InvalidArgumentException));
    this.#levels = [this.#level];
    this.#mode = checkRange('Mode', mode, LEAVES_ONLY, CHILD_FIRST);
    this.#flags = checkFlags(flags, CATCH_GET_CHILD);
  }

  rewind(): void {
    while (this.#levels.length > 1) {
      this.#ascend();
      this.endChildren();
    }
    this.#task = 'examine';
    this.#level.rewind();
    if (!this.#isIterating) this.beginIteration();
    this.#isIterating = true;
    this.#move();
  }

  valid(): boolean {
    if (this.#level.valid()) return true;
    for (let depth = this.#levels.length - 2; depth >= 0; depth--) {
      if (this.#levels[depth].valid()) return true;
    }
    if (this.#isIterating) {
      this.#isIterating = false;
      this.endIteration();
    }
    return false;
  }

  current(): V {
    return this.#level.current();
  }

  key(): K {
    return this.#level.key();
  }

  next(): void {
    this.#move();
  }

  /** Works through its tasks until it stands on an element, or the roots run out. */
  #move(): void {
    for (;;) {
      if (this.#task === 'descend') {
        this.#descend();
      } else if (this.#task === 'show parent') {
        this.#task = this.#mode === SELF_FIRST ? 'descend' : 'advance';
        this.nextElement();
        return;
      } else {
        if (this.#task === 'advance') this.#advance();
        if (this.#level.valid()) {
          if (this.#examine()) return;
        } else if (this.#levels.length > 1) {
          this.#attempt(() => this.endChildren());
          // The hook may have rewound the walk.
          if (this.#levels.length > 1) this.#ascend();
        } else {
          return;
        }
      }
    }
  }

  #advance(): void {
    try {
      this.#level.next();
    } catch (error) {
      this.#throwUnlessCaught(error);
    }
  }

  /** Decides what to do with the element, and says whether to stop on it now. */
  #examine(): boolean {
    this.#task = 'advance';
    let hasChildren = false;
    try {
      hasChildren = this.callHasChildren();
    } catch (error) {
      this.#throwUnlessCaught(error);
    }
    if (hasChildren) {
      if (this.#levels.length <= this.#maxDepth) {
        this.#task = this.#mode === SELF_FIRST ? 'show parent' : 'descend';
        return false;
      }
      if (this.#mode === LEAVES_ONLY) return false;
    }
    try {
      this.nextElement();
    } catch (error) {
      this.#throwUnlessCaught(error);
    }
    return true;
  }

  #descend(): void {
    this.#guard.check(this.#levels, this.#maxDepth !== Infinity);
    const level = this.#levelBelow();
    this.#task = level ? 'examine' : 'advance';
    if (!level) return;
    this.#levels.push((this.#level = level));
    this.#attempt(() => level.rewind());
    this.#attempt(() => this.beginChildren());
  }

  #ascend(): void {
    const level = this.#levels.pop()!;
    this.#level = this.#levels[this.#levels.length - 1];
    this.#task = this.#mode === CHILD_FIRST ? 'show parent' : 'advance';
    level.close();
  }

  /** The depth of the current element. The roots are at 0. */
  getDepth(): number {
    return this.#levels.length - 1;
  }

  /** The iterator at the current depth. */
  getSubIterator(): InnerOf<S>;
  /** The iterator at a depth, or `undefined` if the walk is not there. */
  getSubIterator(depth?: number): InnerOf<S> | undefined;
  getSubIterator(depth?: number): InnerOf<S> | undefined {
    depth ??= this.#levels.length - 1;
    return this.#levels[depth] && (this.#iteratorAt(depth) as InnerOf<S>);
  }

  /** The iterator at the current depth. */
  getInnerIterator(): InnerOf<S> {
    return this.#iteratorAt(this.#levels.length - 1) as InnerOf<S>;
  }

  /** The greatest depth to visit, or `undefined` if there is no limit. */
  getMaxDepth(): number | undefined {
    return this.#maxDepth === Infinity ? undefined : this.#maxDepth;
  }

  /** Sets the greatest depth to visit. -1, the default, lifts the limit. */
  setMaxDepth(maxDepth = -1): void {
    this.#maxDepth = checkRange('Max depth', maxDepth, -1) < 0 ? Infinity : maxDepth;
  }

  /** Hook: the walk begins. */
  beginIteration(): void {}

  /** Hook: `valid()` has found that the walk is over. */
  endIteration(): void {}

  /** Hook: the walk has entered a level. */
  beginChildren(): void {}

  /** Hook: the walk is leaving a level. */
  endChildren(): void {}

  /** Hook: the walk has stopped on an element. */
  nextElement(): void {}

  /** Hook: whether to enter the current element. */
  callHasChildren(): boolean {
    return this.#level.hasChildren();
  }

  /** Hook: the iterator to enter the current element with. */
  callGetChildren(): RecursiveIterator<V, K> | undefined {
    return this.#iteratorAt(this.#levels.length - 1).getChildren();
  }

  /** @throws Error always, as in PHP: a copy would move the same tree. */
  override clone(): this {
    throw uncloneable(this);
  }

  /** @internal */
  override [CURSOR](): Cursor<V, K> {
    const stock = RecursiveIteratorIterator.prototype;
    return new WalkCursor(this, {
      isStock: () =>
        movesAs(this, stock) &&
        this.callHasChildren === stock.callHasChildren &&
        this.nextElement === stock.nextElement,
      stepToLeaf: (into) => this.#task === 'advance' && this.#level.stepToLeaf(into),
      // Where PHP's `foreach` drives the walk natively, a `break` drops the levels and calls no hook.
      afterLoop: () => {
        while (movesAs(this, stock) && this.#levels.length > 1) this.#ascend();
      },
    });
  }

  /** @internal */
  [INSPECT](...given: InspectArguments): string {
    return print(this, undefined, { inner: this.#iteratorAt(0) }, given);
  }

  /** @internal */
  override [SOURCES](): Cursor[] {
    return this.#levels;
  }

  /** The level of the element's children, or `undefined` if `CATCH_GET_CHILD` passes over them. */
  #levelBelow(): Level<V, K> | undefined {
    let children: RecursiveIterator<V, K> | undefined;
    try {
      const isStock = this.callGetChildren === RecursiveIteratorIterator.prototype.callGetChildren;
      const level = isStock ? this.#level.enter() : undefined;
      if (level) return level;
      children = this.callGetChildren();
    } catch (error) {
      return this.#throwUnlessCaught(error);
    }
    if (isRecursive(children)) return new IteratorLevel(children);
    throw new UnexpectedValueException(
      `getChildren() must return a RecursiveIterator, got ${describe(children)}`,
    );
  }

  #iteratorAt(depth: number): RecursiveIterator<V, K> {
    const level = (this.#levels[depth] = this.#levels[depth].withIterator());
    this.#level = this.#levels[this.#levels.length - 1];
    return level.iterator;
  }

  /** Runs an action whose errors `CATCH_GET_CHILD` swallows. */
  #attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      return this.#throwUnlessCaught(error);
    }
  }

  #throwUnlessCaught(error: unknown): undefined {
    if (!(this.#flags & CATCH_GET_CHILD)) throw error;
  }
}
