export { AppendIterator } from './append-iterator.js';
export { ArrayIterator } from './array-iterator.js';
export { BufferIterator } from './extra/buffer-iterator.js';
export { CachingIterator } from './caching-iterator.js';
export { CallbackFilterIterator } from './callback-filter-iterator.js';
export { CallbackGeneratorIterator } from './extra/callback-generator-iterator.js';
export { ChecksumIterator } from './extra/checksum-iterator.js';
export { CountableIterator } from './extra/countable-iterator.js';
export { CounterIterator } from './extra/counter-iterator.js';
export { EmptyIterator } from './empty-iterator.js';
export { FilterIterator } from './filter-iterator.js';
export { InfiniteIterator } from './infinite-iterator.js';
export { IteratorIterator } from './iterator-iterator.js';
export { LimitIterator } from './limit-iterator.js';
export { LookaheadIterator } from './extra/lookahead-iterator.js';
export { LookbehindIterator } from './extra/lookbehind-iterator.js';
export { MapIterator } from './extra/map-iterator.js';
export { MemoizeIterator } from './extra/memoize-iterator.js';
export { MultipleIterator } from './multiple-iterator.js';
export { NoRewindIterator } from './no-rewind-iterator.js';
export { RegexIterator } from './regex-iterator.js';
export { RepeatIterator } from './extra/repeat-iterator.js';
export { ReplaceableIterator } from './extra/replaceable-iterator.js';
export { ParentIterator } from './recursive/parent-iterator.js';
export { RecursiveArrayIterator } from './recursive/recursive-array-iterator.js';
export { RecursiveCachingIterator } from './recursive/recursive-caching-iterator.js';
export { RecursiveCallbackFilterIterator } from './recursive/recursive-callback-filter-iterator.js';
export { RecursiveFilterIterator } from './recursive/recursive-filter-iterator.js';
export { RecursiveIteratorIterator } from './recursive/recursive-iterator-iterator.js';
export { RecursiveNodeIterator } from './recursive/recursive-node-iterator.js';
export { RecursiveRegexIterator } from './recursive/recursive-regex-iterator.js';
export { RecursiveTreeIterator } from './recursive/recursive-tree-iterator.js';
export {
  PREG_OFFSET_CAPTURE,
  PREG_PATTERN_ORDER,
  PREG_SET_ORDER,
  PREG_SPLIT_DELIM_CAPTURE,
  PREG_SPLIT_NO_EMPTY,
  PREG_SPLIT_OFFSET_CAPTURE,
  PREG_UNMATCHED_AS_NULL,
} from './regex/preg.js';
