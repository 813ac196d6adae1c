const NAMES = `AppendIterator ArrayIterator ArrayObject BadFunctionCallException
BadMethodCallException CachingIterator CallbackFilterIterator DirectoryIterator DomainException
EmptyIterator FilesystemIterator FilterIterator GlobIterator InfiniteIterator
InvalidArgumentException IteratorIterator LengthException LimitIterator LogicException
MultipleIterator NoRewindIterator OuterIterator OutOfBoundsException OutOfRangeException
OverflowException ParentIterator RangeException RecursiveArrayIterator RecursiveCachingIterator
RecursiveCallbackFilterIterator RecursiveDirectoryIterator RecursiveFilterIterator RecursiveIterator
RecursiveIteratorIterator RecursiveRegexIterator RecursiveTreeIterator RegexIterator
RuntimeException SeekableIterator SplDoublyLinkedList SplFileInfo SplFileObject SplFixedArray
SplHeap SplMinHeap SplMaxHeap SplObjectStorage SplObserver SplPriorityQueue SplQueue SplStack
SplSubject SplTempFileObject UnderflowException UnexpectedValueException`;

/**
 * The names of SPL's classes and interfaces. They are only names, so asking brings no class into
 * your bundle.
 *
 * @example
 * ```ts
 * splClasses().includes('SplQueue'); // => true
 * ```
 */
export function splClasses(): string[] {
  return NAMES.split(/\s/);
}
