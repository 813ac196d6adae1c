import { spawn } from '../../core/instantiate.js';
import type { RecursiveIterator, Traversable } from '../../core/interfaces.js';
import type { Cursor } from '../../core/loop/cursor.js';
import { SOURCES } from '../../core/loop/iterator-cursor.js';
import { checkFunction } from '../../core/values/checks.js';
import { IteratorIterator } from '../iterator-iterator.js';
import { LINK } from '../link.js';
import { ENTER, IteratorLevel, type Level } from './level.js';
import { examine, type Children, type ChildrenOf } from './node-children.js';
import { NodeLevel, type NodeTree } from './node-level.js';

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
    super(roots);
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
      iterator[LINK].connect(children.probe.iterator, children.probe.cursor);
      iterator.#isOnFirst = true;
      children.probe = undefined;
    }
    return iterator;
  }

  /** @internal */
  override [SOURCES](): Cursor[] {
    const probe = this.#children?.probe;
    return probe ? [...super[SOURCES](), probe.cursor] : super[SOURCES]();
  }

  /** @internal */
  [ENTER](): Level<V, K> | undefined {
    const stock = RecursiveNodeIterator.prototype;
    if (Object.getPrototypeOf(this) !== stock || this.getChildren !== stock.getChildren) return;
    const source = this.#children?.source;
    if (!Array.isArray(source)) return;
    return new NodeLevel(RecursiveNodeIterator.#nodeTree(this.#childrenOf), source);
  }

  static #nodeTree<V, K>(childrenOf: ChildrenOf<V, K>): NodeTree<V, K> {
    return {
      childrenOf,
      levelAt(nodes, index, node, children) {
        const iterator = new RecursiveNodeIterator<V, K>(nodes, childrenOf);
        const level = new IteratorLevel(iterator);
        level.rewind();
        const link = iterator[LINK];
        while (link.position < index) link.next();
        if (node) Object.assign(link, { valid: true, value: node.value, key: index });
        else link.clear();
        iterator.#children = children;
        return level;
      },
    };
  }

  #findChildren(): Children<V, K> {
    const { valid, value, key } = this[LINK];
    const childrenOf = this.#childrenOf;
    return (this.#children ??= examine(valid ? childrenOf(value, key) : undefined));
  }

  #leaveNode(): void {
    const children = this.#children;
    this.#children = undefined;
    children?.probe?.cursor.close();
  }
}
