import { checkString } from '../core/values/checks.js';
import { hasMethod } from '../core/values/has-method.js';
import { isMap } from '../core/values/realms.js';
import { define } from './define.js';

/** A key of a PHP array or a property's name. Only `lossless` gives one as bytes. */
export type PhpKey = string | number | bigint | Uint8Array;

/**
 * An object of a class that is not known here: inert data, which writes back as it was read.
 *
 * @example
 * ```ts
 * const user = unserialize('O:4:"User":1:{s:7:"\0*\0name";s:3:"Ada";}') as PhpObject;
 * [user.className, user.get('name')]; // => ['User', 'Ada']
 * ```
 */
export class PhpObject {
  /** By PHP's own names: `\0*\0name` if it is protected, and `\0Class\0name` if it is private. */
  readonly properties: Map<PhpKey, unknown>;
  /** What the class wrote through PHP's old `Serializable` interface, in place of properties. */
  payload: string | Uint8Array | undefined;

  constructor(
    readonly className: string,
    properties: Iterable<readonly [PhpKey, unknown]> = [],
  ) {
    checkString('Class name', className);
    this.properties = new Map(properties);
  }

  /** A property by its plain name, whatever its visibility. */
  get(name: string): unknown {
    if (this.properties.has(name)) return this.properties.get(name);
    for (const [key, value] of this.properties) {
      if (typeof key === 'string' && plainName(key) === name) return value;
    }
    return undefined;
  }

  /**
   * Its `className`, `properties` and any `payload`. The properties have their plain names, each
   * `Map` within them is an object, and a `bigint` is a string.
   */
  toJSON(): {
    className: string;
    properties: Record<string, unknown>;
    payload?: string | Uint8Array;
  } {
    return objectToJson(this, new Map());
  }
}

/** `done` has what each object has become, so that a cycle stays one, for `JSON.stringify` to report. */
function objectToJson(
  object: PhpObject,
  done: Map<object, unknown>,
): ReturnType<PhpObject['toJSON']> {
  const json = { ...object, properties: {} };
  done.set(object, json);
  const named = new Map<string, unknown>();
  for (const [key, value] of object.properties) {
    const name = plainName(String(key));
    // A parent's private property may have the name of another.
    const isTaken = name !== key && (named.has(name) || object.properties.has(name));
    named.set(isTaken ? String(key) : name, value);
  }
  fillJson(json.properties, named, done);
  return json;
}

function toJson(value: unknown, done: Map<object, unknown>): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (done.has(value)) return done.get(value);
  if (value instanceof PhpObject) return objectToJson(value, done);

  const data = hasMethod(value, 'toJSON') ? (value as { toJSON(): unknown }).toJSON() : value;
  if (typeof data !== 'object' || data === null) return data;
  const json = Array.isArray(data) ? [] : {};
  done.set(value, json);
  fillJson(json, isMap(data) ? data : Object.entries(data), done);
  return json;
}

function fillJson(
  json: object,
  entries: Iterable<[unknown, unknown]>,
  done: Map<object, unknown>,
): void {
  for (const [key, value] of entries) define(json, String(key), toJson(value, done));
}

/** A property's name without the mark of its visibility. */
export function plainName(key: string): string {
  return key[0] === '\0' ? key.slice(key.lastIndexOf('\0') + 1) : key;
}
