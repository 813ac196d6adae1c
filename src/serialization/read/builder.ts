import { instantiate } from '../../core/instantiate.js';
import type { Class } from '../../core/trait.js';
import { hasMethod } from '../../core/values/has-method.js';
import { splAutoloadCall } from '../../functions/autoload.js';
import type { Context, Data, HeapOrder } from '../containers/form.js';
import { CONTAINERS, formOf } from '../containers/index.js';
import { checkChoice, classEntries, isClass, type PhpArray } from '../format.js';
import { assignMembers, remember } from '../origin.js';
import { PhpEnumCase } from '../php-enum-case.js';
import { PhpObject, type PhpKey } from '../php-object.js';
import type { UnserializeOptions } from '../unserialize.js';
import type { Scanner } from './scanner.js';

/** The methods by which a class of the user's takes part, as in PHP. */
interface Hooks {
  __unserialize(data: object): void;
  __wakeup(): void;
}

/** An object that waits for its data, and its offset in the text. */
interface Job {
  object: object;
  data: Data;
  start: number;
}

/**
 * Decides what each object becomes, and builds only classes that it has been given. Objects are
 * made empty, and filled once all has been read, so that none sees another half done.
 */
export class Builder implements Context {
  readonly heapOrder: HeapOrder | undefined;
  /** Whether the `classes` option supplied any. */
  readonly hasClasses: boolean;
  isInert = false;
  readonly #scanner: Scanner;
  /** By lower-case name, since PHP ignores the case of class names. */
  readonly #classes = new Map<string, Class | undefined>();
  #cases: Map<string, object> | undefined;
  /** With `arrays: 'object'`, the entries that each such object stands for. */
  readonly #keyedArrays: Map<unknown, PhpArray> | undefined;
  readonly #jobs: Job[] = [];
  #data: Map<object, Data> | undefined;
  #jobsIndexed = 0;
  #jobsDone = 0;
  #budget: { left: number };

  constructor(scanner: Scanner, options: UnserializeOptions | undefined) {
    this.#scanner = scanner;
    this.#budget = { left: 1024 + scanner.bytes.length * 16 };
    this.heapOrder = checkChoice('heapOrder', options?.heapOrder, 'default', 'php');
    if (checkChoice('arrays', options?.arrays, 'map', 'object') === 'object')
      this.#keyedArrays = new Map();
    for (const [name, type] of classEntries('classes', options?.classes))
      this.#classes.set(name.toLowerCase(), type);
    this.hasClasses = this.#classes.size > 0;
  }

  /** A builder that knows no class at all, so that what it builds writes back as it was. */
  inert(): Builder {
    const builder = new Builder(this.#scanner, undefined);
    builder.isInert = true;
    builder.#budget = this.#budget;
    return builder;
  }

  /** What is to stand for an array that is no list. */
  keyedArray(entries: Map<PhpKey, unknown>): object {
    if (!this.#keyedArrays) return entries;
    const object = {};
    this.#keyedArrays.set(object, entries);
    return object;
  }

  arrayOf(value: unknown): PhpArray | undefined {
    return Array.isArray(value) || value instanceof Map ? value : this.#keyedArrays?.get(value);
  }

  dataFor(object: object): Data | undefined {
    // Few texts need this, so it is indexed on demand.
    this.#data ??= new Map();
    while (this.#jobsIndexed < this.#jobs.length) {
      const job = this.#jobs[this.#jobsIndexed++];
      this.#data.set(job.object, job.data);
    }
    return hasMethod(object, '__unserialize') ? undefined : this.#data.get(object);
  }

  classNamed(name: string): Class | undefined {
    if (this.isInert) return undefined;
    const key = name.toLowerCase();
    if (!this.#classes.has(key)) {
      const builtIn = Object.entries(CONTAINERS).find(([own]) => own.toLowerCase() === key);
      const type = builtIn?.[1] ?? splAutoloadCall(name);
      this.#classes.set(key, isClass(type) ? type : undefined);
    }
    return this.#classes.get(key);
  }

  spend(work: number): void {
    if ((this.#budget.left -= work) < 0)
      throw new RangeError('References repeat its contents too often');
  }

  /** An empty object for a class name, or `undefined` for `stdClass`. */
  create(name: string, start: number, isCustom = false): object | undefined {
    if (name === 'stdClass' || name.toLowerCase() === 'stdclass') return undefined;
    const type = this.classNamed(name);
    if (!type) return new PhpObject(name);

    // PHP calls no constructor. Here one is needed where state may be `#private`.
    const { prototype } = type as { prototype: object };
    const isSelfMade =
      formOf(prototype) || hasMethod(prototype, isCustom ? 'unserialize' : '__unserialize');
    const object: object = (isSelfMade && construct(type)) || Object.create(prototype);
    formOf(prototype)?.empty?.(object);
    if (name.toLowerCase() !== type.name.toLowerCase()) remember(object, { className: name });
    return object;
  }

  /** The static property of that name of a class that was given, if it is an object. */
  enumCase(className: string, caseName: string): object {
    const key = `${className}:${caseName}`;
    this.#cases ??= new Map();
    if (!this.#cases.has(key)) {
      const type = this.classNamed(className);
      const own: unknown = type && Object.getOwnPropertyDescriptor(type, caseName)?.value;
      const isCase = type && own instanceof type;
      if (isCase) remember(own, { className, caseName });
      this.#cases.set(key, isCase ? own : new PhpEnumCase(className, caseName));
    }
    return this.#cases.get(key)!;
  }

  /** Arranges for an object to be given its data. */
  fill(object: object, data: Map<PhpKey, unknown>, start: number): object {
    if (object instanceof PhpObject) return object;
    this.#jobs.push({ object, data, start });
    return object;
  }

  /** A point that `resetTo` can return to. */
  mark(): number {
    return this.#jobs.length;
  }

  /** Forgets the objects since a mark, for a second reading. */
  resetTo(mark: number): void {
    this.#jobs.length = mark;
    this.#jobsDone = Math.min(this.#jobsDone, mark);
    this.#jobsIndexed = Math.min(this.#jobsIndexed, mark);
  }

  /** Fills the objects that have been read so far, inner ones first. */
  finish(): void {
    while (this.#jobsDone < this.#jobs.length) {
      const { object, data, start } = this.#jobs[this.#jobsDone++];
      this.guard(start, () => this.#restore(object, data));
    }
  }

  #restore(object: object, data: Data): void {
    if (hasMethod(object, '__unserialize')) return (object as Hooks).__unserialize(shapeOf(data));
    const form = formOf(object);
    if (form) form.restore(object, data, this);
    else assignMembers(object, data, 'instance');
    if (hasMethod(object, '__wakeup')) (object as Hooks).__wakeup();
  }

  /** Reports a failure as that of the object at this offset. */
  guard<T>(start: number, job: () => T): T {
    try {
      return job();
    } catch (cause) {
      throw this.#scanner.fault(
        `Cannot restore an object: ${(cause as Error)?.message}`,
        start,
        cause,
      );
    }
  }
}

/** An instance, if any constructor in the class's line can do without arguments. */
function construct(type: Class): object | undefined {
  try {
    return instantiate<object>(type);
  } catch {
    return undefined;
  }
}

/** A list as an array, and other data as a plain object. */
function shapeOf(data: Map<PhpKey, unknown>): object {
  const isList = data.size > 0 && [...data.keys()].every((key, index) => key === index);
  return isList ? [...data.values()] : Object.fromEntries(data);
}
