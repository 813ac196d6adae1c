import { STATE } from '../../core/state.js';
import type { Class } from '../../core/trait.js';
import { ArrayIterator } from '../../iterators/array-iterator.js';
import { AbstractArray } from '../../php-array/abstract-array.js';
import { ArrayObject, type ArrayIteratorClass } from '../../structures/array-object.js';
import { membersOf } from '../origin.js';
import type { PhpKey } from '../php-object.js';
import {
  AsObject,
  dataOf,
  expectText,
  flagsIn,
  illTyped,
  membersIn,
  type Context,
  type Form,
} from './form.js';
import { PropertyTable } from './property-table.js';
import { isStillShared, isWrappable, sharedTable, tableFrom } from './wrapped.js';

type ArrayContainer = AbstractArray<unknown, PhpKey>;

/** PHP's flag for an array object whose entries are its own properties. */
const IS_SELF = 1 << 24;

/** The containers that were read with that flag. */
const selfWrapping = new WeakSet<ArrayContainer>();

/** The flags, what it holds (an array, or the object that it wraps) and its properties. */
function partsOf(array: ArrayContainer): [flags: number, storage: unknown, members: unknown] {
  const flags = array.getFlags();
  const members = membersOf(array);
  const wrapped = AbstractArray.wrappedBy(array);
  if (wrapped && isStillShared(array[STATE], wrapped))
    return [flags, new AsObject(wrapped), members];
  const entries = new Map(array[STATE].entries());
  const isSelf = selfWrapping.has(array) && !members.size;
  return isSelf ? [flags | IS_SELF, null, entries] : [flags, entries, members];
}

function iteratorClassIn(name: unknown, context: Context): ArrayIteratorClass {
  if (name == null) return ArrayIterator;
  if (typeof name !== 'string') throw illTyped('iterator class');
  const type = context.classNamed(name);
  if (type) return type as Class & ArrayIteratorClass;
  throw new TypeError(`Its iterator class, ${name}, is not among the "classes"`);
}

/** The flags, entries, properties and iterator class. The payload is `x:i:0;entries;m:properties`. */
export const arrayForm: Form<ArrayContainer> = {
  describe(array, nameOf) {
    const type = array instanceof ArrayObject ? array.getIteratorClass() : ArrayIterator;
    return [...partsOf(array), type === ArrayIterator ? null : nameOf(type)];
  },

  restore(array, data, context) {
    const flags = flagsIn(data.get(0));
    const storage = data.get(flags & IS_SELF ? 2 : 1);
    const isWrapper = isWrappable(storage, context);
    const table = isWrapper ? sharedTable(array, storage, context) : tableFrom(storage, context);
    const assignMembers = membersIn(flags & IS_SELF ? [] : data.get(2), array, context);

    if (array instanceof ArrayObject && data.has(3))
      array.setIteratorClass(iteratorClassIn(data.get(3), context));
    if (isWrapper) {
      AbstractArray.wrap(array, storage, table);
    } else if (array[STATE] instanceof PropertyTable) {
      array[STATE] = table;
    } else {
      // In place, for those that share its entries.
      array[STATE].clear();
      array[STATE].adopt(table);
    }
    if (flags & IS_SELF) selfWrapping.add(array);
    else selfWrapping.delete(array);
    array.setFlags(flags & 7);
    assignMembers();
  },

  writePayload(array, output) {
    const [flags, storage, members] = partsOf(array);
    output.text('x:');
    output.value(flags);
    if (storage) output.value(storage);
    output.text(storage ? ';m:' : 'm:');
    output.value(members);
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
