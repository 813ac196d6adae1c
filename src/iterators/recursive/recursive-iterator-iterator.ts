import { AbstractIterator } from '../../core/abstract-iterator.js';
import { checkFlags, checkRange } from '../../core/values/checks.js';
import { CLOSE, SHORTCUT, SOURCES, type Cursor, type Step } from '../../core/loop/cursor.js';
import { describe } from '../../core/values/describe.js';
import type { OuterIterator, RecursiveIterator } from '../../core/interfaces.js';
import type { InnerOf, Source } from '../../core/source.js';
import { cursorOf, isStock } from '../../core/loop/to-cursor.js';
import { InvalidArgumentException } from '../../exceptions/invalid-argument-exception.js';
import { OverflowException } from '../../exceptions/overflow-exception.js';
import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { DIVE, type Dive, type Diver } from './dive.js';
import { isRecursive, recursiveOf, type RecursiveSource } from './recursive-source.js';

const LEAVES_ONLY = 0;
const SELF_FIRST = 1;
const CHILD_FIRST = 2;
const CATCH_GET_CHILD = 16;

const HOOKS = ['beginChildren', 'endChildren', 'nextElement', 'callHasChildren', 'callGetChildren'];

/** Deeper than this, a tree is taken to contain itself. */
const MAX_LEVELS = 100_000;

/** One level of the walk, and what is to be done there next. */
interface Level<V, K> {
  iterator: RecursiveIterator<V, K> & { [DIVE]?(): Diver | undefined };
  cursor: Cursor<V, K>;
  task: 'examine' | 'show parent' | 'descend' | 'advance';
}

/**
 * Walks a tree depth first, as one flat iterator. It keeps its own stack of levels, so depth is not
 * limited by the call stack; past 100,000 levels it throws an `OverflowException`.
 *
 * A subclass can follow the walk by overriding the hooks, from `beginIteration` to `endIteration`.
 *
 * @example
 * ```ts
 * const tree = new RecursiveArrayIterator({ src: { 'a.ts': 1 }, 'b.md': 2 });
 * const walk = new RecursiveIteratorIterator(tree, RecursiveIteratorIterator.SELF_FIRST);
 * const lines = Array.from(walk.keys(), (name) => '  '.repeat(walk.getDepth()) + name);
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

  readonly #stack: Level<V, K>[];
  /** Stands for the levels below the stack, while a loop takes the shortcut. */
  #dive: Dive | undefined;
  readonly #mode: number;
  readonly #flags: number;
  #maxDepth = Infinity;
  #isIterating = false;

  /** @throws InvalidArgumentException if the source is an iterator, but not a recursive one. */
  constructor(source: Source<V, K, S>, mode: number = LEAVES_ONLY, flags = 0) {
    super();
    this.#stack = [levelOf(recursiveOf<V, K>(source, InvalidArgumentException))];
    this.#mode = checkRange('Mode', mode, LEAVES_ONLY, CHILD_FIRST);
    this.#flags = checkFlags(flags, CATCH_GET_CHILD);
  }

  rewind(): void {
    while (this.#levels.length > 1) {
      this.#levels.pop()!.cursor[CLOSE]?.();
      this.endChildren();
    }
    this.#level.task = 'examine';
    this.#level.cursor.rewind();
    if (!this.#isIterating) this.beginIteration();
    this.#isIterating = true;
    this.#move();
  }

  valid(): boolean {
    for (let depth = this.#levels.length - 1; depth >= 0; depth--) {
      if (this.#levels[depth].cursor.valid()) return true;
    }
    if (this.#isIterating) {
      this.#isIterating = false;
      this.endIteration();
    }
    return false;
  }

  current(): V {
    return this.#level.cursor.current();
  }

  key(): K {
    return this.#level.cursor.key();
  }

  next(): void {
    this.#move();
  }

  /** The depth of the current element. The roots are at 0. */
  getDepth(): number {
    return this.#levels.length - 1;
  }

  /** The iterator at a depth (by default the current one), or `undefined` if the walk is not there. */
  getSubIterator(depth?: number): InnerOf<S> | undefined {
    const level = depth == null ? this.#level : this.#levels[depth];
    return level?.iterator as InnerOf<S> | undefined;
  }

  /** The iterator at the current depth. */
  getInnerIterator(): InnerOf<S> {
    return this.#level.iterator as InnerOf<S>;
  }

  /** The greatest depth to visit, or `undefined` if there is no limit. */
  getMaxDepth(): number | undefined {
    return this.#maxDepth === Infinity ? undefined : this.#maxDepth;
  }

  /** Sets the greatest depth to visit. -1, the default, lifts the limit. */
  setMaxDepth(maxDepth = -1): void {
    this.#surface();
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
    return this.#level.iterator.hasChildren();
  }

  /** Hook: the iterator to enter the current element with. */
  callGetChildren(): RecursiveIterator<V, K> | undefined {
    return this.#level.iterator.getChildren();
  }

  /** @internal */
  override [SOURCES](): Cursor[] {
    return this.#levels.map((level) => level.cursor);
  }

  /** @internal */
  override [CLOSE](isOutermost?: boolean): void {
    super[CLOSE]();
    // Where PHP's `foreach` drives the walk natively, a `break` drops the levels and calls no hook.
    if (!isOutermost || !isStock(this, RecursiveIteratorIterator)) return;
    this.#levels.length = 1;
  }

  /** @internal */
  [SHORTCUT](): Step | undefined {
    const diver = this.#mode === LEAVES_ONLY && this.#stack[0].iterator[DIVE]?.();
    if (!diver || !isStock(this, RecursiveIteratorIterator, ...HOOKS)) return;
    return (into) => {
      do {
        if (this.#dive?.step(into)) return true;
        this.#move(diver);
      } while (this.#dive);
      if (!this.valid()) return false;
      into.value = this.current();
      into.key = this.key();
      return true;
    };
  }

  /** Every level, outermost first. */
  get #levels(): Level<V, K>[] {
    if (this.#dive) this.#surface();
    return this.#stack;
  }

  /** The deepest level. */
  get #level(): Level<V, K> {
    const levels = this.#levels;
    return levels[levels.length - 1];
  }

  #startDive(parent: Level<V, K>, diver: Diver): boolean {
    const room = MAX_LEVELS - this.#stack.length;
    if (room < 0 || this.#maxDepth !== Infinity) return false;
    this.#dive = diver(parent.cursor.current(), room);
    if (this.#dive) parent.task = 'advance';
    return !!this.#dive;
  }

  /** Ends a dive, and puts the levels that it stood for on the stack. */
  #surface(): void {
    const dive = this.#dive;
    if (!dive) return;
    this.#dive = undefined;
    for (const iterator of dive.surface() as RecursiveIterator<V, K>[]) {
      this.#stack.push({ ...levelOf(iterator), task: 'advance' });
    }
    if (dive.isStuck) this.#level.task = 'examine';
  }

  /** Works through the levels' tasks until it stands on an element, or the roots run out. */
  #move(diver?: Diver): void {
    for (;;) {
      const level = this.#level;
      if (level.task === 'descend') {
        if (diver && this.#startDive(level, diver)) return;
        this.#descend(level);
      } else if (level.task === 'show parent') {
        level.task = this.#mode === SELF_FIRST ? 'descend' : 'advance';
        this.nextElement();
        return;
      } else {
        if (level.task === 'advance') this.#attempt(() => level.cursor.next());
        if (level.cursor.valid()) {
          if (this.#examine(level)) return;
        } else if (this.#levels.length > 1) {
          this.#attempt(() => this.endChildren());
          if (this.#levels.length > 1) this.#levels.pop()!.cursor[CLOSE]?.();
        } else {
          return;
        }
      }
    }
  }

  /** Decides what to do with a level's element, and says whether to stop on it now. */
  #examine(level: Level<V, K>): boolean {
    level.task = 'advance';
    if (this.#attempt(() => this.callHasChildren())) {
      if (this.#levels.length <= this.#maxDepth) {
        level.task = this.#mode === SELF_FIRST ? 'show parent' : 'descend';
        return false;
      }
      if (this.#mode === LEAVES_ONLY) return false;
    }
    this.#attempt(() => this.nextElement());
    return true;
  }

  #descend(parent: Level<V, K>): void {
    if (this.#levels.length > MAX_LEVELS) {
      throw new OverflowException(
        `The tree is over ${MAX_LEVELS} levels deep: does it contain itself?`,
      );
    }

    let children: RecursiveIterator<V, K> | undefined;
    try {
      children = this.callGetChildren();
    } catch (error) {
      if (!(this.#flags & CATCH_GET_CHILD)) throw error;
      parent.task = 'advance';
      return;
    }
    if (!isRecursive(children)) {
      throw new UnexpectedValueException(
        `getChildren() must return a RecursiveIterator, got ${describe(children)}`,
      );
    }

    parent.task = this.#mode === CHILD_FIRST ? 'show parent' : 'advance';
    this.#levels.push(levelOf(children));
    this.#attempt(() => this.#level.cursor.rewind());
    this.#attempt(() => this.beginChildren());
  }

  /** Runs an action whose errors `CATCH_GET_CHILD` swallows. */
  #attempt(action: () => unknown): unknown {
    try {
      return action();
    } catch (error) {
      if (!(this.#flags & CATCH_GET_CHILD)) throw error;
    }
  }
}

function levelOf<V, K>(iterator: RecursiveIterator<V, K>): Level<V, K> {
  return { iterator, cursor: cursorOf(iterator), task: 'examine' };
}
