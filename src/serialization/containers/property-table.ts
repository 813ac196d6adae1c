import { isPlainObject } from '../../core/values/values.js';
import { Table } from '../../php-array/table.js';
import { define } from '../define.js';
import { assignMembers, membersOf } from '../origin.js';
import { PhpObject, plainName, type PhpKey } from '../php-object.js';

type Property = [PhpKey, unknown];

/** The entries of an `ArrayObject` that wraps an object. A change to them is made to the object too. */
export class PropertyTable extends Table<unknown, PhpKey> {
  readonly #object: object;

  constructor(object: object, properties: Iterable<Property>) {
    super();
    this.#object = object;
    for (const [key, value] of properties) super.put(key, value);
  }

  override put(key: PhpKey, value: unknown): void {
    super.put(key, value);
    this.#setProperty(key, value);
  }

  override append(value: unknown): void {
    super.append(value);
    this.#setProperty(this.keyAt(this.values.length - 1), value);
  }

  override delete(key: PhpKey): void {
    super.delete(key);
    this.#deleteProperty(key);
  }

  override clear(): void {
    for (const [key] of this.entries()) this.delete(key);
    super.clear();
  }

  override sort(order: (a: Property, b: Property) => number): void {
    super.sort(order);
    const object = this.#object;
    const current = new Map([...propertiesOf(object)].map((entry) => [String(entry[0]), entry]));
    // The object's own values, since it may have been changed directly.
    const sorted = this.entries()
      .map(([key]) => current.get(String(key)))
      .filter((entry) => entry !== undefined);
    for (const [key] of sorted) this.#deleteProperty(key);
    if (object instanceof PhpObject) sorted.forEach((entry) => object.properties.set(...entry));
    else assignMembers(object, sorted, isPlainObject(object) ? 'plain' : 'instance');
  }

  #setProperty(key: PhpKey, value: unknown): void {
    const object = this.#object;
    if (object instanceof PhpObject) object.properties.set(keyIn(object, key), value);
    else define(object, nameIn(object, key), value);
  }

  #deleteProperty(key: PhpKey): void {
    const object = this.#object;
    if (object instanceof PhpObject) object.properties.delete(keyIn(object, key));
    else Reflect.deleteProperty(object, nameIn(object, key));
  }
}

export function propertiesOf(object: object): Map<PhpKey, unknown> {
  return object instanceof PhpObject ? object.properties : membersOf(object);
}

/** A table holds `'7'` as 7, but a property's name is a string. */
function keyIn(object: PhpObject, key: PhpKey): PhpKey {
  return typeof key === 'number' && !object.properties.has(key) ? String(key) : key;
}

function nameIn(object: object, key: PhpKey): string {
  return isPlainObject(object) ? String(key) : plainName(String(key));
}
