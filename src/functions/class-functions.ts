import { traitOf, type Class } from '../core/trait.js';
import { checkObject } from '../core/values/checks.js';
import { describe } from '../core/values/describe.js';
import { hasMethod } from '../core/values/has-method.js';
import { ValueError } from '../exceptions/value-error.js';
import { splAutoloadCall } from './autoload.js';
import { splClasses } from './spl-classes.js';

/** An instance, a class, or a name that an autoloader knows. */
type ClassLike = object | string;

/** The public classes that SPL lacks, and that extend an inner base class. */
const BEYOND_SPL = ['AbstractIterator', 'AsyncQuery', 'MemoizeIterator', 'Query'];

const CURSOR_METHODS = ['rewind', 'valid', 'current', 'key', 'next'];

const INTERFACES: Record<string, string[]> = {
  SplIterator: [...CURSOR_METHODS],
  IteratorAggregate: ['getIterator'],
  OuterIterator: [...CURSOR_METHODS, 'getInnerIterator'],
  RecursiveIterator: [...CURSOR_METHODS, 'hasChildren', 'getChildren'],
  SeekableIterator: [...CURSOR_METHODS, 'seek'],
  Countable: ['count'],
  ArrayAccess: ['offsetExists', 'offsetGet', 'offsetSet', 'offsetUnset'],
  SplSubject: ['attach', 'detach', 'notify'],
  SplObserver: ['update'],
};

/**
 * The names of a class's ancestors, nearest first. Traits and the library's inner base classes are
 * left out, so SPL's classes have the parents that they have in PHP.
 *
 * @example
 * ```ts
 * classParents(new SplQueue()); // => ['SplDoublyLinkedList']
 * ```
 */
export function classParents(subject: ClassLike): string[] {
  const [own, ...ancestors] = lineage(subject);
  const names = [own, ...ancestors.filter((type) => !traitOf(type))].map((type) => type?.name);
  const spl = splClasses();
  // Only public classes keep their names when minified, so an inner one is known by its place:
  // above a class of the library's, and not on that class's list.
  let shown: string[] | undefined;
  const parents: string[] = [];
  for (const [index, name] of names.entries()) {
    if (shown && !shown.includes(name)) continue;
    if (index > 0) parents.push(name);
    if (spl.includes(name)) shown = [...spl, 'Exception'];
    else if (BEYOND_SPL.includes(name)) shown = BEYOND_SPL;
  }
  return parents;
}

/**
 * The names of the library's interfaces whose methods an object or class has. Interfaces leave no
 * trace at run time, so the methods are all there is to go by.
 *
 * @example
 * ```ts
 * classImplements(ArrayObject); // => ['IteratorAggregate', 'Countable', 'ArrayAccess', 'Traversable']
 * ```
 */
export function classImplements(subject: ClassLike): string[] {
  const resolved = resolve(subject);
  const object: unknown = typeof resolved === 'function' ? resolved.prototype : resolved;
  const names = Object.keys(INTERFACES).filter((name) =>
    INTERFACES[name].every((method) => hasMethod(object, method)),
  );
  const isTraversable =
    names.some((name) => name.includes('Iterator')) || hasMethod(object, Symbol.iterator);
  return isTraversable ? [...names, 'Traversable'] : names;
}

/**
 * The names of the traits in a class's own `extends` clause, outermost first. As in PHP, those of
 * its parents are not included. See {@link trait}.
 */
export function classUses(subject: ClassLike): string[] {
  const types = lineage(subject);
  const names: string[] = [];
  for (const type of types.slice(traitOf(types[0]) ? 0 : 1)) {
    const name = traitOf(type);
    if (name === undefined) break;
    names.push(name);
  }
  return names;
}

function resolve(subject: ClassLike): object {
  if (typeof subject !== 'string') return checkObject('The argument', subject);
  const type = splAutoloadCall(subject);
  if (!type)
    throw new ValueError(
      `No autoloader knows the class ${describe(subject)}: pass the class itself`,
    );
  return type;
}

/** The subject's class and its ancestors, without `Object`. */
function lineage(subject: ClassLike): Class[] {
  const resolved = resolve(subject);
  const types: Class[] = [];
  let prototype: object | null =
    typeof resolved === 'function' ? resolved.prototype : Object.getPrototypeOf(resolved);
  for (
    ;
    prototype && Object.getPrototypeOf(prototype);
    prototype = Object.getPrototypeOf(prototype)
  ) {
    types.push(prototype.constructor as Class);
  }
  return types;
}
