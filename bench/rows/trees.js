import {
  RecursiveArrayIterator,
  RecursiveIteratorIterator,
  RecursiveNodeIterator,
  walk,
} from '../../dist/node/index.js';
import { fold, nest, randomIntegers } from '../input.js';

const nestedArrays = (size) => nest(randomIntegers(size, 1e6), 6);

function total(numbers) {
  let sum = 0;
  for (const number of numbers) sum = fold(sum, number);
  return sum;
}

export function* leavesOf(branch) {
  for (const node of branch) {
    if (Array.isArray(node)) yield* leavesOf(node);
    else yield node;
  }
}

export const leaves = {
  title: 'leaves of a tree six levels deep',
  prepare: nestedArrays,
  ours: (tree) => total(new RecursiveIteratorIterator(new RecursiveArrayIterator(tree))),
  peers: { 'a recursive generator': (tree) => total(leavesOf(tree)) },
};

const asObject = (tree) =>
  Array.isArray(tree)
    ? Object.fromEntries(tree.map((child, i) => [`field${i}`, asObject(child)]))
    : tree;

function* leavesOfObject(object) {
  for (const key in object) {
    const value = object[key];
    if (typeof value === 'object' && value !== null) yield* leavesOfObject(value);
    else yield value;
  }
}

export const objectLeaves = {
  title: 'leaves of nested plain objects',
  size: 100_000,
  isInPhp: false,
  prepare: (size) => asObject(nestedArrays(size)),
  ours: leaves.ours,
  peers: { 'a recursive generator': (tree) => total(leavesOfObject(tree)) },
};

const asNode = (tree) =>
  Array.isArray(tree)
    ? { value: tree.length, children: tree.map(asNode) }
    : { value: tree, children: [] };

const childrenOf = (node) => node.children;

function* parentsFirst(nodes) {
  for (const node of nodes) {
    yield node;
    if (node.children.length > 0) yield* parentsFirst(node.children);
  }
}

function totalOfNodes(nodes) {
  let sum = 0;
  for (const node of nodes) sum = fold(sum, node.value);
  return sum;
}

export const selfFirst = {
  title: '`SELF_FIRST` over a `RecursiveNodeIterator`',
  size: 100_000,
  isInPhp: false,
  prepare: (size) => nestedArrays(size).map(asNode),
  ours(roots) {
    const tree = new RecursiveNodeIterator(roots, childrenOf);
    return totalOfNodes(new RecursiveIteratorIterator(tree, RecursiveIteratorIterator.SELF_FIRST));
  },
  peers: { 'a recursive generator': (roots) => totalOfNodes(parentsFirst(roots)) },
};

function* stepsOf(nodes, depth = 0) {
  for (const value of nodes) {
    yield { value, depth };
    if (value.children.length > 0) yield* stepsOf(value.children, depth + 1);
  }
}

function totalOfSteps(steps) {
  let sum = 0;
  for (const { value, depth } of steps) sum = fold(sum, value.value + depth);
  return sum;
}

export const treeSteps = {
  title: '`walk` of a tree six levels deep',
  isInPhp: false,
  prepare: selfFirst.prepare,
  ours: (roots) => totalOfSteps(walk(roots, childrenOf)),
  peers: { 'a recursive generator': (roots) => totalOfSteps(stepsOf(roots)) },
};

export const flatSteps = {
  ...treeSteps,
  title: '`walk` of a tree two levels deep',
  size: 100_000,
  prepare: (size) => nest(randomIntegers(size, 1e6), 2).map(asNode),
};
