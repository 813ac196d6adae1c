import type { SplIterator, Traversable } from '../../core/interfaces.js';
import { dropIfPrivate } from '../../core/loop/close.js';
import type { Cursor } from '../../core/loop/cursor.js';
import { cursorOf, iteratorOf } from '../../core/loop/to-cursor.js';

/** Gives the children of a node. A leaf has none, or `undefined` or `null`. */
export type ChildrenOf<V, K> = (node: V, key: K) => Traversable<V, K> | null | undefined;

/** The children of one node, and whether there are any. */
export interface Children<V, K> {
  source: Traversable<V, K>;
  exist: boolean;
  /** What looked for a first child, until a child iterator takes it over. */
  probe: { iterator: SplIterator<V, K>; cursor: Cursor<V, K> } | undefined;
}

const NO_CHILDREN: Children<unknown, unknown> = { source: [], exist: false, probe: undefined };

/** Looks into what a {@link ChildrenOf} gave. */
export function examine<V, K>(source: Traversable<V, K> | null | undefined): Children<V, K> {
  if (source == null) return NO_CHILDREN as Children<V, K>;
  if (Array.isArray(source)) return { source, exist: source.length > 0, probe: undefined };

  const iterator = iteratorOf<V, K>(source);
  const cursor = cursorOf(iterator);
  cursor.rewind();
  const exist = cursor.valid();
  // A container can open another loop, and must not stay in this one meanwhile.
  dropIfPrivate(cursor);
  return { source, exist, probe: cursor.isPrivate ? undefined : { iterator, cursor } };
}
