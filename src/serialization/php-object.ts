import { checkString } from '../core/values/checks.js';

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
}

/** A property's name without the mark of its visibility. */
export function plainName(key: string): string {
  return key[0] === '\0' ? key.slice(key.lastIndexOf('\0') + 1) : key;
}
