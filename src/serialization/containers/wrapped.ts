import { Container } from '../../core/container/container.js';
import { STATE } from '../../core/state.js';
import { isPlainObject } from '../../core/values/values.js';
import { AbstractArray } from '../../php-array/abstract-array.js';
import { Table } from '../../php-array/table.js';
import { PhpEnumCase } from '../php-enum-case.js';
import { PhpFloat } from '../php-float.js';
import { PhpObject, type PhpKey } from '../php-object.js';
import { entriesIn, illTyped, type Context } from './form.js';
import { propertiesOf, PropertyTable } from './property-table.js';

// In place of an array, PHP's `ArrayObject` and `ArrayIterator` may hold one another, or any object.

type Entries = Table<unknown, PhpKey>;

/** So that all which wrap one object share their entries. */
const tables = new WeakMap<object, Entries>();

export function isWrappable(value: unknown, context: Context): value is object {
  if (typeof value !== 'object' || value === null || context.arrayOf(value)) return false;
  return ![PhpFloat, PhpEnumCase, Uint8Array].some((type) => value instanceof type);
}

export function tableFrom(array: unknown, context: Context): Entries {
  const table: Entries = new Table();
  for (const [key, value] of entriesIn(array, 'array', context)) table.put(key, value);
  return table;
}

/** The table that `wrapper` is to share with the object that it wraps. */
export function sharedTable(wrapper: object, wrapped: object, context: Context): Entries {
  // The text is followed, since a wrapper further in may not have been restored yet.
  const chain = new Set([wrapper]);
  let owner = wrapped;
  for (;;) {
    if (chain.has(owner)) throw new TypeError('It wraps itself, and so has no entries');
    chain.add(owner);
    context.spend(1);
    const inner = storageOf(owner, context);
    if (!isWrappable(inner, context)) break;
    owner = inner;
  }
  if (owner instanceof AbstractArray) return owner[STATE];
  if (!tables.has(owner)) tables.set(owner, tableOver(owner, context));
  return tables.get(owner)!;
}

/** Whether a wrapper still has the entries of what it wraps, which may have exchanged its own. */
export function isStillShared(table: Entries, wrapped: object): boolean {
  if (wrapped instanceof AbstractArray) return wrapped[STATE] === table;
  return !isUnknownSubclass(wrapped) || holdsEntries(wrapped.properties.get(1), table);
}

function holdsEntries(storage: unknown, table: Entries): boolean {
  if (!Array.isArray(storage) && !(storage instanceof Map)) {
    return isPlainObject(storage) && !tables.has(storage)
      ? holdsEntries(propertiesOf(storage), table)
      : true;
  }
  const [stored, entries] = [[...storage.entries()], table.entries()];
  return (
    stored.length === entries.length &&
    stored.every(
      ([key, value], i) => `${key}` === `${entries[i][0]}` && Object.is(value, entries[i][1]),
    )
  );
}

/** What an object in the text holds, if it is an `ArrayObject` or an `ArrayIterator`. */
function storageOf(object: object, context: Context): unknown {
  if (object instanceof AbstractArray) return context.dataFor(object)?.get(1);
  return isUnknownSubclass(object) ? object.properties.get(1) : undefined;
}

/** A subclass that was not supplied is known by its data: flags, entries and properties. */
function isUnknownSubclass(object: object): object is PhpObject {
  if (!(object instanceof PhpObject)) return false;
  return typeof object.properties.get(0) === 'number' && object.properties.has(2);
}

function tableOver(object: object, context: Context): Entries {
  if (isUnknownSubclass(object)) return tableFrom(object.properties.get(1), context);
  if (object instanceof Container) throw illTyped('array');
  const properties = context.dataFor(object) ?? propertiesOf(object);
  context.spend(properties.size);
  return new PropertyTable(object, properties);
}
