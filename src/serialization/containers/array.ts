import { STATE } from '../../core/state.js';
import type { Class } from '../../core/trait.js';
import { isPlainObject } from '../../core/values/values.js';
import { ArrayIterator } from '../../iterators/array-iterator.js';
import { AbstractArray } from '../../php-array/abstract-array.js';
import { Table } from '../../php-array/table.js';
import { ArrayObject, type ArrayIteratorClass } from '../../structures/array-object.js';
import { membersOf } from '../origin.js';
import { PhpObject, type PhpKey } from '../php-object.js';
import {
  dataOf,
  entriesIn,
  expectText,
  flagsIn,
  illTyped,
  membersIn,
  type Context,
  type Form,
} from './form.js';

type Container = AbstractArray<unknown, PhpKey>;

/** PHP's flag for an array object whose entries are its own properties. */
const IS_SELF = 1 << 24;

const entriesOf = (array: Container) => new Map(array[STATE].entries());

/** PHP can wrap an object as well as an array, and then its properties are the entries. */
function unwrap(storage: unknown): unknown {
  if (storage instanceof AbstractArray) return entriesOf(storage);
  if (storage instanceof PhpObject) return storage.properties;
  return isPlainObject(storage) ? membersOf(storage) : storage;
}

function iteratorClassIn(name: unknown, context: Context): ArrayIteratorClass {
  if (name == null) return ArrayIterator;
  if (typeof name !== 'string') throw illTyped('iterator class');
  const type = context.classNamed(name);
  if (type) return type as Class & ArrayIteratorClass;
  throw new TypeError(`Its iterator class, ${name}, is not among the "classes"`);
}

/** The flags, entries, properties and iterator class. The payload is `x:i:0;entries;m:properties`. */
export const arrayForm: Form<Container> = {
  describe(array, nameOf) {
    const type = array instanceof ArrayObject ? array.getIteratorClass() : ArrayIterator;
    return [
      array.getFlags(),
      entriesOf(array),
      membersOf(array),
      type === ArrayIterator ? null : nameOf(type),
    ];
  },

  restore(array, data, context) {
    const flags = flagsIn(data.get(0));
    const table = new Table<unknown, PhpKey>();
    const storage = unwrap(data.get(flags & IS_SELF ? 2 : 1));
    for (const [key, value] of entriesIn(storage, 'array', context)) table.put(key, value);
    const assignMembers = membersIn(flags & IS_SELF ? [] : data.get(2), array, context);

    if (array instanceof ArrayObject && data.has(3))
      array.setIteratorClass(iteratorClassIn(data.get(3), context));
    array[STATE].clear();
    array[STATE].adopt(table);
    array.setFlags(flags & 7);
    assignMembers();
  },

  writePayload(array, output) {
    output.text('x:');
    output.value(array.getFlags());
    output.value(entriesOf(array));
    output.text(';m:');
    output.value(membersOf(array));
  },

  *readPayload(scanner) {
    expectText(scanner, 'x:');
    const flags: unknown = yield;
    const isSelf = typeof flags === 'number' && flags & IS_SELF;
    const storage: unknown = isSelf ? null : yield;
    expectText(scanner, isSelf ? 'm:' : ';m:');
    return dataOf(flags, storage, yield);
  },
};
