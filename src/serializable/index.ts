// Importing this module adds PHP's `serialize()` and
// `unserialize()` methods from outside, so that a bundle gets the codec only if it asks for it.

import { AbstractArray } from '../php-array/abstract-array.js';
import { readPayload, writePayload } from '../serialization/container-methods.js';
import type { OrUndefined } from '../core/values/check-options.js';
import { givenOptions } from '../core/values/given-options.js';
import type { SerializeOptions } from '../serialization/serialize.js';
import type { UnserializeOptions } from '../serialization/unserialize.js';
import { SplDoublyLinkedList } from '../structures/spl-doubly-linked-list.js';
import { SplObjectStorage } from '../structures/spl-object-storage.js';

/** The methods that lists, the object storage, `ArrayObject` and `ArrayIterator` gain. */
export interface Serializable {
  /** The contents, in the form that PHP's method of this name gives. */
  serialize(options?: OrUndefined<SerializeOptions>): string;
  /**
   * Replaces the contents; a storage adds to its own. If it throws, nothing has changed.
   *
   * @throws UnexpectedValueException for malformed input, with the byte offset.
   */
  unserialize(data: string | Uint8Array, options?: OrUndefined<UnserializeOptions>): void;
}

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars --
   Merging into a class takes an interface with the class's own type parameters. */
declare module '../structures/spl-doubly-linked-list.js' {
  interface SplDoublyLinkedList<V> extends Serializable {}
}
declare module '../structures/spl-object-storage.js' {
  interface SplObjectStorage<O, I> extends Serializable {}
}
declare module '../php-array/abstract-array.js' {
  interface AbstractArray<V, K> extends Serializable {}
}
/* eslint-enable */

const methods: Serializable = {
  serialize(options) {
    return writePayload(this, givenOptions(options, arguments.length));
  },
  unserialize(data, options) {
    readPayload(this, data, givenOptions(options, arguments.length));
  },
};

for (const { prototype } of [SplDoublyLinkedList, SplObjectStorage, AbstractArray]) {
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}
