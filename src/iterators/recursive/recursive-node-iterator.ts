import { checkFunction } from '../../core/values/checks.js';
import { CLOSE, SOURCES, type Cursor } from '../../core/loop/cursor.js';
import type { RecursiveIterator, Traversable } from '../../core/interfaces.js';
import { spawn } from '../../core/instantiate.js';
import { cursorOf, iteratorOf } from '../../core/loop/to-cursor.js';
import { IteratorIterator } from '../iterator-iterator.js';
import { LINK } from '../link.js';

/** Gives the children of a node. A leaf has none, or `undefined` or `null`. */
export type ChildrenOf<V, K> = (node: V, key: K) => Traversable<V, K> | null | undefined;

interface Children<V, K> {
  source: Traversable<V, K>;
  exist: boolean;
  /** The iterator that looked for a first child, until a child iterator takes it over. */
  probe: Cursor<V, K> | undefined;
}

/**
 * Makes any tree a `RecursiveIterator`, given its roots and a way to get a node's children: a DOM,
 * parsed XML, a syntax tree, a menu. `childrenOf` is called once for each visit to a node, and only
 * when the children are asked about.
 *
 * @example
 * ```ts
 * interface Item { label: string; items?: Item[] }
 * const menu: Item[] = [{ label: 'File', items: [{ label: 'Open' }] }, { label: 'Help' }];
 * const tree = new RecursiveNodeIterator(menu, (item) => item.items);
 * [...new RecursiveIteratorIterator(tree)].map((item) => item.label); // => ['Open', 'Help']
 * ```
 */
export class RecursiveNodeIterator<V = unknown, K = number>
  extends IteratorIterator<V, K>
  implements RecursiveIterator<V, K>
{
  readonly #childrenOf: ChildrenOf<V, K>;
  /** The current node's children, once they have been asked about. */
  #children: Children<V, K> | undefined;
  /** Whether the parent has rewound the source already. Not every source can do that twice. */
  #isOnFirst = false;

  constructor(roots: Traversable<V, K>, childrenOf: ChildrenOf<NoInfer<V>, NoInfer<K>>) {
    super(roots as never);
    this.#childrenOf = checkFunction('childrenOf', childrenOf);
  }

  override rewind(): void {
    this.#leaveNode();
    if (this.#isOnFirst) this[LINK].fetch();
    else super.rewind();
    this.#isOnFirst = false;
  }

  override next(): void {
    this.#leaveNode();
    this.#isOnFirst = false;
    super.next();
  }

  /** Whether the current node has at least one child. */
  hasChildren(): boolean {
    return this.#findChildren().exist;
  }

  /** An iterator of this class over the current node's children. */
  getChildren(): RecursiveNodeIterator<V, K> {
    const children = this.#findChildren();
    const iterator = spawn(this, children.source, this.#childrenOf);
    if (children.probe) {
      iterator[LINK].connect(children.probe);
      iterator.#isOnFirst = true;
      children.probe = undefined;
    }
    return iterator;
  }

  /** @internal */
  override [SOURCES](): Cursor[] {
    const probe = this.#children?.probe;
    return probe ? [...super[SOURCES](), probe] : super[SOURCES]();
  }

  #findChildren(): Children<V, K> {
    if (this.#children) return this.#children;
    const { valid, value, key } = this[LINK];
    const childrenOf = this.#childrenOf;
    const source = (valid ? childrenOf(value, key) : undefined) ?? [];

    const iterator = iteratorOf<V, K>(source);
    const cursor = cursorOf(iterator);
    cursor.rewind();
    const exist = cursor.valid();
    // A container opens a loop of its own for the child iterator.
    if (cursor !== iterator) cursor[CLOSE]?.();
    return (this.#children = { source, exist, probe: cursor === iterator ? cursor : undefined });
  }

  #leaveNode(): void {
    const children = this.#children;
    this.#children = undefined;
    children?.probe?.[CLOSE]?.();
  }
}
