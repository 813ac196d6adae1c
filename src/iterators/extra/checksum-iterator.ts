import type { Traversable } from '../../core/interfaces.js';
import type { Source } from '../../core/source.js';
import { checkFunction } from '../../core/values/checks.js';
import { wrongType } from '../../core/values/describe.js';
import { isBytes, isMap, isSet } from '../../core/values/realms.js';
import { isOpaque } from '../../core/values/values.js';
import { IteratorIterator } from '../iterator-iterator.js';
import { LINK } from '../link.js';

/** What a checksum needs of a hash in progress. Node's `createHash` returns one. */
export interface Hasher {
  update(data: string | Uint8Array): unknown;
  digest(encoding: 'hex'): string;
}

/**
 * Passes its source on unchanged, and keeps a checksum of each element and of them all.
 *
 * @example
 * ```ts
 * import { createHash } from 'node:crypto';
 *
 * const rows = new ChecksumIterator(['a', 'b'], () => createHash('md5'));
 * Array.from(rows, () => rows.getChecksum()?.slice(0, 4)); // => ['0cc1', '92eb']
 * rows.getTotalChecksum().length; // => 32
 * ```
 */
export class ChecksumIterator<
  V = unknown,
  K = unknown,
  S extends Traversable = Traversable<V, K>,
> extends IteratorIterator<V, K, S> {
  readonly #createHasher: () => Hasher;
  readonly #encode: (value: V, key: K) => string | Uint8Array;
  #checksum: string | undefined;
  #total: string | undefined;

  /** @param encode What to hash. By default, strings and bytes as they are, and other values as JSON. */
  constructor(
    source: Source<V, K, S>,
    createHasher: () => Hasher,
    encode: (value: NoInfer<V>, key: NoInfer<K>) => string | Uint8Array = toData,
  ) {
    super(source);
    this.#createHasher = checkFunction('The hasher factory', createHasher);
    this.#encode = checkFunction('encode', encode);
  }

  /** The current element's checksum, in hex. */
  getChecksum(): string | undefined {
    return this.#checksum;
  }

  /**
   * The checksum of the elements up to the current one, and so of all once a loop is over. It is a
   * chain: for each element, the hash of the total so far followed by the element's checksum.
   */
  getTotalChecksum(): string {
    return this.#total ?? this.#hash('');
  }

  override rewind(): void {
    super.rewind();
    this.#total = undefined;
    this.#add();
  }

  override next(): void {
    super.next();
    this.#add();
  }

  #add(): void {
    const { valid, value, key } = this[LINK];
    this.#checksum = valid ? this.#hash(this.#encode(value, key)) : undefined;
    if (valid) this.#total = this.#hash((this.#total ?? '') + this.#checksum);
  }

  #hash(data: string | Uint8Array): string {
    const hasher = this.#createHasher();
    hasher.update(data);
    return hasher.digest('hex');
  }
}

function toData(value: unknown): string | Uint8Array {
  if (typeof value === 'string' || isBytes(value)) return value;
  return JSON.stringify(value, expand) ?? String(value);
}

/** JSON alone would make every Map the same, and `NaN` the same as `null`, and refuse a bigint. */
function expand(_key: string, part: unknown): unknown {
  if (isMap(part) || isSet(part)) return [...part];
  if (typeof part === 'bigint' || (typeof part === 'number' && !Number.isFinite(part)))
    return { [typeof part]: String(part) };
  const isData = Object(part) !== part || Array.isArray(part) || isBytes(part);
  if (isData || !isOpaque(part as object)) return part;
  throw wrongType('Without an encode function, a value', 'plain data', part);
}
