// Has the installed release store seeded random values. Only the recorder loads this file.
import { isUtf8 } from 'node:buffer';
import { readFileSync, rmSync } from 'node:fs';
import fc from 'fast-check';
import * as spl from 'spl-ts';
import { Account, ByLength, MyTrait, Status, subclasses, Token, User } from './classes.js';
import { describe } from './describe.js';
import { open } from './open.js';

const oneOf = fc.constantFrom;
const few = (item, minLength = 0, maxLength = 4) => fc.array(item, { minLength, maxLength });
const build = (parts, make) => fc.tuple(...parts).map((values) => make(...values));

const word = oneOf('tea', 'Pie', 'fig', 'café', 'Да', '🎉', 'ｚ', 'a b', 'x');
const text = fc.oneof(
  word,
  few(oneOf(...'a1 ",;|\t\n\\\'{}:é男🎉')).map((all) => all.join('')),
);
const integer = fc.integer({ min: -20, max: 120 });
const numeric = fc.oneof(
  integer.map(String),
  oneOf('1', '9', '10', '100', '1e1', '1.0', '09', '2.5'),
);
const number = fc.oneof(integer, fc.double({ noNaN: true, noDefaultInfinity: true }));
const jsonScalar = fc.oneof(integer, text, fc.boolean(), oneOf(null, 0.1, 1e21));
const scalar = fc.oneof(jsonScalar, number, oneOf(NaN, -Infinity, -0, 2n ** 62n));
const keyed = (item) => few(fc.tuple(fc.oneof(word, integer), item), 1).map((all) => new Map(all));
const record = (item) => few(fc.tuple(word, item)).map(Object.fromEntries);
const value = fc.oneof(
  { arbitrary: scalar, weight: 4 },
  few(scalar),
  keyed(scalar),
  record(scalar),
);

/** What a heap may hold, or a queue have as priorities. */
const ORDERED = {
  numbers: few(number, 0, 7),
  words: few(word, 0, 7),
  'numeric strings': few(numeric, 2, 6),
  'words and numeric strings': few(fc.oneof(word, numeric), 2, 6),
  booleans: few(fc.boolean()),
  pairs: few(fc.tuple(integer, fc.oneof(word, numeric)), 0, 5),
};
const ordered = fc.oneof(ORDERED.numbers, few(oneOf('fig', 'pie', 'tea')));

function withMode(list, mode) {
  list.setIteratorMode(list.getIteratorMode() | mode);
  return list;
}
const list = (modes) => (Class) =>
  build([few(value), oneOf(...modes)], (items, mode) => withMode(new Class(items), mode));
const heap = (Class, items = ordered) => items.map((all) => new Class(all));
const queue = (Class, priorities = ordered) =>
  build([priorities, few(value, 1), fc.boolean(), oneOf(1, 2, 3)], (all, items, stable, flags) => {
    const made = new Class({ stable });
    all.forEach((priority, i) => made.insert(items[i] ?? i, priority));
    made.setExtractFlags(flags);
    return made;
  });
const array = (Class) =>
  build(
    [fc.oneof(few(value), keyed(value)), oneOf(0, 1, 2)],
    (all, flags) => new Class(all, flags),
  );
const box = (content) => (Class) => content.map((one) => new Class(one));

/** For each class that can be stored, random instances of it or of a subclass. */
const INSTANCES = {
  SplDoublyLinkedList: list([0, 1, 2, 3]),
  SplQueue: list([0, 1]),
  SplStack: list([0, 1]),
  SplMinHeap: heap,
  SplMaxHeap: heap,
  SplPriorityQueue: queue,
  SplFixedArray: (Class) =>
    build([few(value), oneOf(0, 1)], (items, spare) => {
      const made = new Class(items.length + spare);
      items.forEach((item, i) => made.set(i, item));
      return made;
    }),
  SplObjectStorage: (Class) =>
    few(fc.tuple(record(scalar), value)).map((entries) => {
      const made = new Class();
      for (const [key, info] of entries) made.attach(key, info);
      return made;
    }),
  ArrayObject: array,
  ArrayIterator: array,
  RecursiveArrayIterator: array,
  Subject: (Class) => integer.map(() => new Class()),
  SplInt: box(integer),
  SplFloat: box(number),
  SplString: box(text),
  SplBool: box(fc.boolean()),
};
const instance = fc.oneof(...Object.entries(INSTANCES).map(([name, of]) => of(spl[name])));

/** Names that were free in 0.1.0 and are now methods of some class. */
const LATER = 'on events waitFor peek at indexOf includes remove has getPriority topPriority'.split(
  ' ',
);
const withFields = (instances, fields = record(value)) => build([instances, fields], Object.assign);
function withLaterNames(instances) {
  const [sample] = fc.sample(instances, { seed: 1, numRuns: 1 });
  // Some classes had these two from the start.
  const taken = (name) => ['has', 'remove'].includes(name) && name in sample;
  const names = LATER.filter((name) => !taken(name));
  return withFields(instances, fc.record(Object.fromEntries(names.map((name) => [name, integer]))));
}

function phpObject(payload) {
  return Object.assign(new spl.PhpObject('App\\Id'), { payload });
}
const shared = record(scalar);
const users = withFields(integer.map(() => new User()));
const traits = integer.map(() => new MyTrait());

const bytesOrText = (bytes) =>
  isUtf8(bytes) ? { text: bytes.toString() } : { base64: bytes.toString('base64') };

const serialized = (values, options) =>
  values.map((value) => ({ form: 'serialize', text: spl.serialize(value, options), value }));

const byMethod = (name) =>
  INSTANCES[name](spl[name]).map((value) => ({
    form: 'method',
    as: name,
    text: value.serialize(),
    value,
  }));

const json = (name, values) =>
  values.map((value) => {
    const text = JSON.stringify(value);
    return { form: 'json', as: name, text, value: [value, text] };
  });

const dialect = fc.record({
  separator: oneOf(',', ',', ';', '\t'),
  eol: oneOf('\n', '\r\n'),
  bom: fc.boolean(),
});
const name = oneOf('id', 'name', 'city', 'Total price', 'note', 'when', 'qty', 'Größe', 'a', 'b');
const amount = fc.oneof(fc.nat(999).map(String), oneOf('3.50', '0.25', '2026-01-31', '1,5'));
const latin = oneOf('tea', 'Pie', 'café', 'green tea', 'Köln');

/** Tables whose columns have these names, and each hold one of these kinds of cell. */
const table = (names, cells, { width = [2, 4], options = dialect } = {}) =>
  fc
    .uniqueArray(fc.tuple(names, oneOf(...cells)), {
      minLength: width[0],
      maxLength: width[1],
      selector: ([name]) => name,
    })
    .chain((columns) =>
      build([few(fc.tuple(...columns.map(([, cell]) => cell)), 1, 5), options], (rows, options) => {
        const header = columns.map(([name]) => name);
        const path = '.tmp/written.csv';
        rmSync(path, { force: true });
        const csv = new spl.CsvFileObject(path, {
          mode: 'w',
          columns: header,
          headerLine: 1,
          ...options,
        });
        csv.writeRows(rows);
        csv.close();
        return { form: 'csv', ...bytesOrText(readFileSync(path)), value: [header, ...rows] };
      }),
    );

const records = build([few(few(text, 1), 1), oneOf(',', ';', '\t')], (rows, separator) => {
  const file = new spl.SplTempFileObject();
  for (const row of rows) file.fputcsv(row, separator);
  const size = file.ftell();
  file.rewind();
  return {
    form: 'fputcsv',
    as: separator,
    ...bytesOrText(Buffer.from(file.freadBytes(size))),
    value: rows,
  };
});

/** Each kind of stored data, with the number of samples to take. */
function* kinds(version) {
  yield ['plain values', 30, serialized(few(value))];
  for (const [name, of] of Object.entries(INSTANCES)) {
    yield [name, 5, serialized(of(spl[name]))];
    yield [`${name} subclass`, 4, serialized(withFields(of(subclasses[name])))];
    yield [
      `${name} subclass, fields named as methods`,
      1,
      serialized(withLaterNames(of(subclasses[name]))),
    ];
    if ('unserialize' in spl[name].prototype) yield [`${name}.serialize()`, 3, byMethod(name)];
  }
  for (const [what, items] of Object.entries(ORDERED)) {
    const heaps = fc.oneof(heap(spl.SplMinHeap, items), heap(spl.SplMaxHeap, items));
    const count = what.includes('numeric') ? 20 : 6;
    yield [`heap of ${what}`, count, serialized(heaps)];
    yield [`queue by ${what}`, count / 2, serialized(queue(spl.SplPriorityQueue, items))];
  }
  const rising = fc.subarray(['1', '9', '10', '11', '100'], { minLength: 3 });
  yield ['heap of rising numeric strings', 12, serialized(heap(spl.SplMinHeap, rising))];
  const fromPhp = (all) => {
    const items = spl.serialize(all.toSorted((a, b) => a - b));
    const data = `a:2:{s:5:"flags";i:0;s:13:"heap_elements";${items}}`;
    return spl.unserialize(`O:10:"SplMinHeap":2:{i:0;a:0:{}i:1;${data}}`, { heapOrder: 'php' });
  };
  if (version !== '0.1.0') yield ["heap in PHP's order", 8, serialized(rising.map(fromPhp))];
  yield ['heap with its own compare', 4, serialized(withFields(heap(ByLength, few(word))))];
  yield ['SubjectTrait', 3, serialized(withFields(traits))];
  yield ['SubjectTrait, fields named as methods', 1, serialized(withLaterNames(traits))];
  yield ['SplEnum', 2, serialized(box(oneOf('open', 'closed'))(Status))];
  yield ["a user's class", 4, serialized(users)];
  yield ['__serialize', 3, serialized(scalar.map((balance) => new Account(balance)))];
  const tokens = value.map((value) => Object.assign(new Token(), { value }));
  const sharing = (items) => build([items, shared], (item, one) => [item, one, one]);
  yield ['Serializable', 6, serialized(sharing(tokens), { serializable: [Token] })];
  yield ['PhpObject', 4, serialized(keyed(value).map((all) => new spl.PhpObject('App\\Row', all)))];
  yield [
    'PhpEnumCase',
    2,
    serialized(oneOf('A', 'B').map((name) => new spl.PhpEnumCase('Suit', name))),
  ];
  yield ['PhpFloat', 2, serialized(integer.map((one) => new spl.PhpFloat(one)))];
  const payloads = value.map((one) => phpObject(spl.serialize(one)));
  yield ['payload', 4, serialized(payloads)];
  yield ['reference past a payload', 10, serialized(sharing(payloads))];
  const twoShared = build([payloads, shared, shared], (item, a, b) => [item, a, b, b]);
  yield ['reference past a payload, among objects', 10, serialized(twoShared)];
  yield [
    'nested containers',
    10,
    serialized(few(instance, 1, 3).map((all) => new spl.SplQueue(all))),
  ];
  yield ['shared containers', 10, serialized(build([instance, users], (a, b) => [a, b, [b, a]]))];
  const cycle = (owner, list) => (list.push(Object.assign(owner, { list })), owner);
  yield ['cycles', 4, serialized(build([users, list([0])(spl.SplQueue)], cycle))];
  const wrap = (inner) => [inner, new spl.ArrayObject(inner)];
  yield ['ArrayObject over another', 3, serialized(array(spl.ArrayObject).map(wrap))];

  const items = few(fc.oneof(jsonScalar, record(jsonScalar)));
  const contents = {
    SplDoublyLinkedList: items,
    SplQueue: items,
    SplStack: items,
    SplMinHeap: ORDERED['numeric strings'],
    SplMaxHeap: few(integer),
    ArrayObject: fc.oneof(items, keyed(jsonScalar)),
    ArrayIterator: fc.oneof(items, keyed(jsonScalar)),
    RecursiveArrayIterator: items,
    SplInt: integer,
    SplFloat: number,
    SplString: text,
    SplBool: fc.boolean(),
    SplFileInfo: oneOf('a/b.txt', '/tmp/café'),
  };
  for (const [name, content] of Object.entries(contents)) {
    yield [`JSON of ${name}`, 3, json(name, box(content)(spl[name]))];
  }
  yield [
    'JSON of SplFixedArray',
    3,
    json(
      'SplFixedArray',
      items.map((all) => spl.SplFixedArray.fromArray(all)),
    ),
  ];

  yield ['CSV of words and amounts', 40, table(name, [word, amount])];
  yield ['CSV of words', 20, table(name, [word])];
  yield ['CSV of awkward text', 30, table(name, [text, amount])];
  yield [
    'CSV with gaps',
    20,
    table(name, [fc.oneof(word, oneOf('')), fc.oneof(amount, oneOf(''))]),
  ];
  yield ['CSV of one column', 15, table(name, [word, text, amount], { width: [1, 1] })];
  yield [
    'CSV under names that are numbers',
    10,
    table(oneOf('1', '2', '10', '2024', '2025'), [amount]),
  ];
  const encodings = fc.record({ encoding: oneOf('utf-16le', 'utf-16be', 'windows-1252') });
  yield ['CSV in other encodings', 9, table(name, [latin, amount], { options: encodings })];
  yield ['fputcsv', 20, records];

  // A kind's seed is its place here, so new kinds go last.
  const entries = few(
    fc.tuple(fc.oneof(jsonScalar, record(jsonScalar)), oneOf(-1, 0, 2.5, 7)),
    1,
    6,
  );
  const withFlags = (flags) => (all) =>
    new spl.SplPriorityQueue(all, { stable: true }).setExtractFlags(flags);
  const countingDown = items.map((all) => all.map((item, i) => [item, -i]));
  yield ['JSON of SplPriorityQueue', 6, json('SplPriorityQueue', countingDown.map(withFlags(1)))];
  yield [
    'JSON of SplPriorityQueue, EXTR_BOTH',
    10,
    json('SplPriorityQueue', entries.map(withFlags(3))),
  ];
  const storages = few(record(jsonScalar)).map((objects) => {
    const made = new spl.SplObjectStorage();
    for (const object of objects) made.attach(object);
    return made;
  });
  yield ['JSON of SplObjectStorage', 8, json('SplObjectStorage', storages)];
  const pipes = fc.record({ separator: oneOf('|') });
  yield ['CSV with pipes', 12, table(name, [word, text, amount], { options: pipes })];
}

/**
 * The samples that the release stores and can open again. Each has what the release `read`, and the
 * value that was `written` where that is not the same.
 */
export function writeSamples(version) {
  const samples = [];
  let seed = 0;
  for (const [kind, numRuns, arbitrary] of kinds(version)) {
    for (const { value, ...stored } of fc.sample(arbitrary, { seed: ++seed, numRuns })) {
      const [read, written] = [open(stored), describe(value)];
      if (read.startsWith('Uncaught')) console.log(`Left out a sample of ${kind}: ${read}`);
      else samples.push({ kind, ...stored, read, ...(written !== read && { written }) });
    }
  }
  return samples;
}
