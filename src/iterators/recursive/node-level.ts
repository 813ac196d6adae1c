import type { Cursor } from '../../core/loop/cursor.js';
import { Level, type IteratorLevel } from './level.js';
import { examine, type Children, type ChildrenOf } from './node-children.js';

/** What a level of nodes needs of the `RecursiveNodeIterator` at the root. */
export interface NodeTree<V, K> {
  childrenOf: ChildrenOf<V, K>;
  /** The level of an iterator over `nodes`, which is on `node` and knows its `children`. */
  levelAt(
    nodes: V[],
    index: number,
    node: { value: V } | undefined,
    children: Children<V, K> | undefined,
  ): IteratorLevel<V, K>;
}

/** A level of nodes that came as an array, in place of a `RecursiveNodeIterator` over them. */
export class NodeLevel<V, K> extends Level<V, K> {
  readonly #tree: NodeTree<V, K>;
  readonly #nodes: V[];
  #index = 0;
  /** Like the iterator, it reads each node once, when it moves. */
  #node: V | undefined;
  #isOnNode = false;
  #children: Children<V, K> | undefined;

  constructor(tree: NodeTree<V, K>, nodes: V[]) {
    super();
    this.#tree = tree;
    this.#nodes = nodes;
    this.#moveTo(0);
  }

  override held(): number {
    return this.#nodes.length;
  }

  rewind(): void {
    this.#moveTo(0);
  }

  valid(): boolean {
    return this.#isOnNode;
  }

  current(): V {
    return this.#node as V;
  }

  key(): K {
    return (this.#isOnNode ? this.#index : undefined) as K;
  }

  next(): void {
    this.#moveTo(this.#index + 1);
  }

  hasChildren(): boolean {
    if (!this.#isOnNode) return false;
    const { childrenOf } = this.#tree;
    return (this.#children ??= examine(childrenOf(this.#node as V, this.key()))).exist;
  }

  enter(): Level<V, K> | undefined {
    const source = this.#children?.source;
    return Array.isArray(source) ? new NodeLevel(this.#tree, source) : undefined;
  }

  withIterator(): IteratorLevel<V, K> {
    const node = this.#isOnNode ? { value: this.#node as V } : undefined;
    return this.#tree.levelAt(this.#nodes, this.#index, node, this.#children);
  }

  override sources(): Cursor[] {
    const probe = this.#children?.probe;
    return probe ? [probe.cursor] : [];
  }

  override close(): void {
    this.#children?.probe?.cursor.close();
  }

  #moveTo(index: number): void {
    this.close();
    this.#children = undefined;
    this.#index = index;
    this.#isOnNode = index < this.#nodes.length;
    this.#node = this.#isOnNode ? this.#nodes[index] : undefined;
  }
}
