import { instantiate } from '../../core/instantiate.js';
import type { Class } from '../../core/trait.js';
import { hasMethod } from '../../core/values/has-method.js';
import { splAutoloadCall } from '../../functions/autoload.js';
import type { Context, Grammar } from '../containers/form.js';
import { CONTAINERS, formOf } from '../containers/index.js';
import { classEntries, isClass, type Classes } from '../format.js';
import { assignMembers, remember } from '../origin.js';
import { PhpEnumCase } from '../php-enum-case.js';
import { PhpObject, type PhpKey } from '../php-object.js';
import type { Scanner } from './scanner.js';

/** The methods by which a class of the user's takes part, as in PHP. */
interface Hooks {
  __unserialize(data: object): void;
  __wakeup(): void;
  unserialize(payload: string | Uint8Array): void;
}

/**
 * Decides what each object becomes, and builds only classes that it has been given. Objects are
 * made empty, and filled once all has been read, so that none sees another half done.
 */
export class Builder implements Context {
  readonly #scanner: Scanner;
  /** By lower-case name, since PHP ignores the case of class names. */
  readonly #classes = new Map<string, Class | undefined>();
  readonly #cases = new Map<string, object>();
  #jobs: [start: number, job: () => void][] = [];
  #budget: number;

  constructor(scanner: Scanner, classes: Classes | undefined) {
    this.#scanner = scanner;
    this.#budget = 1024 + scanner.bytes.length * 16;
    for (const [name, type] of classEntries(classes)) this.#classes.set(name.toLowerCase(), type);
  }

  classNamed(name: string): Class | undefined {
    const key = name.toLowerCase();
    if (!this.#classes.has(key)) {
      const builtIn = Object.entries(CONTAINERS).find(([own]) => own.toLowerCase() === key);
      const type = builtIn?.[1] ?? splAutoloadCall(name);
      this.#classes.set(key, isClass(type) ? type : undefined);
    }
    return this.#classes.get(key);
  }

  spend(work: number): void {
    if ((this.#budget -= work) < 0)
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
    if (name.toLowerCase() !== type.name.toLowerCase()) remember(object, { className: name });
    return object;
  }

  /** The static property of that name of a class that was given, if it is an object. */
  enumCase(className: string, caseName: string): object {
    const key = `${className}:${caseName}`;
    if (!this.#cases.has(key)) {
      const type = this.classNamed(className);
      const own: unknown = type && Object.getOwnPropertyDescriptor(type, caseName)?.value;
      const isCase = type && own instanceof type;
      if (isCase) remember(own, { className, caseName });
      this.#cases.set(key, isCase ? own : new PhpEnumCase(className, caseName));
    }
    return this.#cases.get(key)!;
  }

  grammarOf(object: object, end: number): Grammar | undefined {
    return formOf(object)?.readPayload?.(this.#scanner, end);
  }

  /** Arranges for an object to be given its data. */
  fill(object: object, data: Map<PhpKey, unknown>, start: number): object {
    if (object instanceof PhpObject) return object;
    const form = formOf(object);
    const job = () => {
      if (hasMethod(object, '__unserialize')) return (object as Hooks).__unserialize(shapeOf(data));
      if (form) form.restore(object, data, this);
      else assignMembers(object, data, 'instance');
      if (hasMethod(object, '__wakeup')) (object as Hooks).__wakeup();
    };
    this.#jobs.push([start, job]);
    return object;
  }

  /** Arranges for an object to be given a payload that only its class can read. */
  deliver(object: object, payload: string | Uint8Array, start: number): void {
    if (object instanceof PhpObject) object.payload = payload;
    else if (hasMethod(object, 'unserialize'))
      this.#jobs.push([start, () => (object as Hooks).unserialize(payload)]);
    else throw this.#scanner.fault(`${object.constructor.name} has no unserialize() method`, start);
  }

  /** Forgets the objects so far, for a second reading. */
  reset(): void {
    this.#jobs = [];
  }

  /** Fills the objects, inner ones first. */
  finish(): void {
    for (const [start, job] of this.#jobs) this.#guard(start, job);
  }

  #guard<T>(start: number, job: () => T): T {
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
