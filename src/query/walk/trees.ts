// The kinds of tree that a synchronous walk can read.

import type { RecursiveIterator, Traversable } from '../../core/interfaces.js';
import { cursorOf, isSource } from '../../core/loop/to-cursor.js';
import { checkFunction } from '../../core/values/checks.js';
import { wrongType } from '../../core/values/describe.js';
import { refusal } from '../../core/values/promises.js';
import { isPromise } from '../../core/values/realms.js';
import { heldBy } from '../../iterators/recursive/cycle-guard.js';
import { recursiveOf } from '../../iterators/recursive/recursive-source.js';
import { arrayFeed } from '../array-feed.js';
import { cursorFeed } from '../cursor-feed.js';
import type { Callback, Feed } from '../feed.js';
import type { Siblings, Tree } from './siblings.js';

/** A tree of any nodes, whose children a function gives. */
export function nodeTree(childrenOf: unknown, open: Tree['open'] = openNodes): Tree {
  const ask = checkFunction('childrenOf', childrenOf) as Callback;
  return { childrenOf: ({ value, key }) => ask(value, key), open };
}

/** Starts to read nodes. @throws TypeError if they are not a synchronous source. */
export function openNodes(source: unknown, siblings: Siblings): Feed {
  if (Array.isArray(source)) {
    siblings.size = source.length;
    return arrayFeed(source);
  }
  if (isSource(source)) {
    const { size } = source as { size?: unknown };
    if (typeof size === 'number') siblings.size = size;
    return cursorFeed(source);
  }
  if (isPromise(source)) throw refusal(source, 'childrenOf gave a promise: use walkAsync()');
  throw wrongType('What childrenOf gives', 'iterable, or undefined for a leaf', source);
}

/** @throws TypeError for a single root that is given in the place of a list. */
export function checkRoots(roots: unknown): Traversable {
  // A string is iterable, but here it is a path or a name.
  if (isSource(roots) && typeof roots !== 'string') return roots;
  throw wrongType('The roots', 'iterable, as in [root]', roots);
}

/** An open iterator takes about as much memory as this many nodes. */
const ITERATOR_SIZE = 10;

/** The tree of a `RecursiveIterator`, whose sources are iterators. */
export const iteratorTree: Tree = {
  asksInPlace: true,
  childrenOf(_node, from) {
    const iterator = from as RecursiveIterator;
    return iterator.hasChildren() ? recursiveOf(iterator.getChildren()) : undefined;
  },
  open(source, siblings) {
    const iterator = source as RecursiveIterator;
    siblings.size = ITERATOR_SIZE + heldBy([cursorOf(iterator)]);
    return cursorFeed(iterator);
  },
};
