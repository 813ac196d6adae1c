export { AbstractIterator } from './core/abstract-iterator.js';
export type { Comparator } from './core/values/compare.js';
export type {
  ArrayAccess,
  Countable,
  IteratorAggregate,
  OuterIterator,
  RecursiveIterator,
  SeekableIterator,
  SplIterator,
  Traversable,
} from './core/interfaces.js';
export * from './exceptions/index.js';
export * from './filesystem/index.js';
export * from './functions/index.js';
export * from './iterators/index.js';
export * from './observer/index.js';
export * from './query/index.js';
export * from './serialization/index.js';
export * from './structures/index.js';
export * from './types/index.js';
