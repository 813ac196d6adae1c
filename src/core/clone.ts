import { instantiate } from './instantiate.js';

/** A new instance of an object's class, with the same public fields. See {@link instantiate}. */
export function withSameFields<T extends object>(original: T, base?: object, args?: unknown[]): T {
  return copyFields(original, instantiate<T>(original.constructor, base, args));
}

/** Gives `copy` the public fields of `original`. */
export function copyFields<T extends object>(original: T, copy: T): T {
  for (const key of Reflect.ownKeys(original) as (keyof T)[]) {
    // The getter that shows a container's contents is no field, and may be costly.
    const field = Object.getOwnPropertyDescriptor(original, key)!;
    if (field.enumerable && (typeof key === 'string' || !field.get)) copy[key] = original[key];
  }
  return copy;
}

/** PHP's error for an object that holds on to something which a copy could only share. */
export function uncloneable(object: object): Error {
  return new Error(`Cannot clone this ${object.constructor.name}`);
}
