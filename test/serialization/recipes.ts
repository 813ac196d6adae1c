// Random values, as recipes that can be built here and by php/drivers/values.php.
import fc from 'fast-check';
import * as spl from 'spl-ts';
import { int, list, often } from '../php/agree.js';

const of = fc.constantFrom;
const kind = (names, ...details) => fc.tuple(of(...names.split(' ')), ...details);
const bitsOf = (number) => Buffer.from(Float64Array.of(number).buffer).reverse().toString('hex');

const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 4 }),
  fc.string({ unit: of(...'a";}:\0\\') }),
);
const key = fc.oneof(int(-1, 3), of('a', 'é', '7', '07', '', '__proto__', '9007199254740993'));
const rank = fc.oneof(kind('plain', int(0, 3)), kind('float', of(0.5, 1, 2).map(bitsOf)));

/** The twins of the `Serializable` classes in values.php. */
export class Old {
  values = [];
  serialize() {
    const parts = this.values.map((value) =>
      spl.serializeToBytes(value, { serializable: classes }),
    );
    return Buffer.concat(parts.flatMap((part) => [Buffer.from('|'), part]).slice(1));
  }
  unserialize(payload) {
    this.values = [spl.unserialize(payload, { classes, lossless: true })];
  }
}

export class Packed extends Old {
  serialize() {
    return `#${super.serialize().toString('hex')}`;
  }
  unserialize(payload) {
    super.unserialize(Buffer.from(payload.slice(1), 'hex'));
  }
}

export const classes = [Old, Packed];

/** Values of every kind, with those that `more` makes of a value and of an array's entries. */
const recipeWith = (more) =>
  fc.letrec((tie) => {
    const values = list(tie('value'), 4);
    const entries = fc.uniqueArray(fc.tuple(key, tie('value')), {
      maxLength: 4,
      selector: ([name]) => `${name}`,
    });
    return {
      value: fc.oneof(
        { maxDepth: 3 },
        often(
          8,
          fc.oneof(
            kind('plain', fc.oneof(text, fc.integer(), of(null, true, false))),
            kind('int', fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(String)),
            kind(
              'float',
              fc
                .oneof(
                  fc.double(),
                  int(-25, 25).map((n) => 10 ** n),
                  of(-0, NaN, -Infinity),
                )
                .map(bitsOf),
            ),
            kind(
              'bytes',
              fc.uint8Array({ maxLength: 3 }).map((bytes) => Buffer.from(bytes).toString('hex')),
            ),
            kind('enum', of('Hearts', 'Spades')),
            often(2, kind('again', int(0, 9))),
          ),
        ),
        often(2, kind('list', values)),
        often(2, kind('map stdClass', entries)),
        kind('ArrayObject ArrayIterator', entries, int(0, 1)),
        often(
          2,
          kind(
            'SplDoublyLinkedList SplQueue SplStack SplFixedArray SplObjectStorage',
            values,
            int(0, 3),
          ),
        ),
        kind('SplMinHeap SplMaxHeap', list(rank, 6)),
        kind('SplPriorityQueue', list(fc.tuple(rank, tie('value')), 5), int(0, 3)),
        kind('Account', fc.tuple(tie('value'), tie('value'), tie('value'))),
        ...more(tie('value'), entries),
      ),
    };
  }).value;

export const recipe = recipeWith(() => []);

/** Several values, many of them repeats, so that references cross whatever `more` adds. */
function tangleWith(more) {
  const again = kind('again', int(0, 9));
  const part = (value) => fc.oneof(often(3, value), often(2, again), kind('stdClass', of([])));
  return kind('list', list(part(recipeWith((value, entries) => more(part(value), entries))), 6));
}

/** With `Serializable` objects of these classes, each of which holds up to `count` values. */
export const withPayloads = (names, count = 1) =>
  tangleWith((value) => [
    often(12, kind(names, fc.array(value, { minLength: 1, maxLength: count }))),
  ]);

/** With containers that wrap containers, or objects of these kinds. */
export const withWrappers = (names) =>
  tangleWith((value, entries) => {
    const wrap = (inner) => kind('wrap', of('ArrayObject', 'ArrayIterator'), inner);
    const wrapped = fc.oneof(of(null), kind(names, entries));
    return [often(12, wrap(fc.oneof(wrapped, wrap(wrapped))))];
  });

export function build([type, detail, flags = 0], objects = []) {
  const inner = (part) => build(part, objects);
  const keep = (object) => (objects.push(object), object);
  const fill = (old) => Object.assign(old, { values: detail.map(inner) });
  const simple = {
    plain: () => detail,
    int: () => BigInt(detail),
    float: () => new spl.PhpFloat(Buffer.from(detail, 'hex').readDoubleBE()),
    bytes: () => Buffer.from(detail, 'hex'),
    enum: () => new spl.PhpEnumCase('Suit', detail),
    again: () => objects[detail % objects.length],
    list: () => detail.map(inner),
    map: () => new Map(detail.map(([name, part]) => [name, inner(part)])),
    Old: () => fill(keep(new Old())),
    Packed: () => fill(keep(new Packed())),
    wrap() {
      const isArray = (one) => one instanceof spl.ArrayObject || one instanceof spl.ArrayIterator;
      return keep(new spl[detail](flags ? inner(flags) : (objects.findLast(isArray) ?? []), 0));
    },
    Account() {
      const account = keep(new spl.PhpObject('Account'));
      ['id', '\0*\0owner', '\0Account\0secret'].forEach((name, i) =>
        account.properties.set(name, inner(detail[i])),
      );
      return account;
    },
  };
  if (simple[type]) return simple[type]();

  const object = keep(
    type === 'stdClass' ? {} : new spl[type](type === 'SplFixedArray' ? detail.length : undefined),
  );
  detail.forEach((part, index) => {
    if (type === 'stdClass')
      Object.defineProperty(object, part[0], { value: inner(part[1]), enumerable: true });
    else if (type.startsWith('Array')) object.set(part[0], inner(part[1]));
    else if (type === 'SplFixedArray') object.set(index, inner(part));
    else if (type === 'SplObjectStorage') object.attach(keep({}), inner(part));
    else if (type.endsWith('Heap')) object.insert(+inner(part));
    else if (type === 'SplPriorityQueue') object.insert(inner(part[1]), +inner(part[0]));
    else object.push(inner(part));
  });
  if (object instanceof spl.SplDoublyLinkedList) {
    object.setIteratorMode(
      type === 'SplDoublyLinkedList' ? flags : (object.getIteratorMode() & 2) | (flags & 1),
    );
  }
  object.setExtractFlags?.(flags || 1);
  object.setFlags?.(flags & 1);
  return object;
}

/** Whether a value built here can tell all that PHP's can: the order of numeric names, whole floats in a heap. */
export function isExact(one) {
  const json = JSON.stringify(one);
  return (
    !(/Heap|Priority/.test(json) && /3ff0{13}|40{15}/.test(json)) &&
    !(json.includes('stdClass') && /\[(\d|"7"),\[/.test(json))
  );
}
