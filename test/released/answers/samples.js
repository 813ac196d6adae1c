// Samples of the small languages that the library reads, and of values at the edge of a range.
import { symlinkSync } from 'node:fs';
import * as spl from 'spl-ts';
import { enterFolder } from '../calls/support.js';

const words = (text) => text.split(/\s+/);

const pairs = (firsts, seconds, call) =>
  firsts.flatMap((a) =>
    seconds.map((b) => [JSON.stringify([a, b]).slice(1, -1), () => call(a, b)]),
  );

const each = (values, call) =>
  values.map((value, i) => [`${i}: ${String(value)}`, () => call(value)]);

function withFile(text, use) {
  const file = new spl.SplTempFileObject();
  file.fwrite(text);
  file.rewind();
  return use(file);
}

const FORMATS = words(`%d %D %u %i %o %x %X %f %e %E %g %s %c %2d %2s %ld %*d%s %s%n %%%d %d.%d
  %2$s,%1$d %[a-c] %[^,] %[]a] %[c-a]%d`);
const SCANNED = ['-12.5e1 x', '0x1F', '017,8', 'ab]c9', '%7', '9007199254740993', ' +é', ''];

const NAMES = words('a b c1 A ] - ^ ! , é .a d/a d/.b d/e/a .f/a {a} *');
const GLOBS = words(`* ? ?? .* [ab] [a-c]* [!a] [^a] []] [!]] [^]] [^]a] [a-] [-a] [z-a] [[:digit:]]
  *[[:digit:]] [[:upper:]] [![:alpha:]] [\\]] \\* \\{a\\} {a,b} {a,{b,c?}} {a} {,d/}a {a **/ ** **/a
  **/.* */ */* d/** d/**/a d//a ./a d/../b l/* [d]/a a/ [`);

const NUMBERS = [
  0,
  -0,
  1,
  -1,
  0.1,
  2 ** 31,
  -(2 ** 31) - 1,
  2 ** 32,
  2 ** 53 - 1,
  2 ** 53,
  1e14,
  1e15,
  1e21,
  1e-7,
  5e-324,
  Infinity,
  NaN,
  2n ** 63n - 1n,
];
const TEXTS = [
  '',
  ' ',
  '0',
  '-0',
  '01',
  '1.0',
  '1e1',
  ' 1',
  '-5',
  '4294967296',
  '__proto__',
  'é',
  '\0',
  '=1',
  '+1',
  '-a',
  '@a',
  '\t',
  '"',
  '\\"',
  'a\r',
];
const SORTED = ['a10', 'A9', 'a09', 'a 8', 'a1.05', 'a1.5', '010', '9', '-1', '1e1', '', 'b'];

function sorted(method, flags) {
  const array = new spl.ArrayObject(new Map(SORTED.map((text) => [text, text])));
  array[method](flags);
  return array.toArray();
}

function csvOf(value) {
  return withFile('', (file) => {
    file.fputcsv([value, 'end']);
    const table = new spl.SplTempFileObject();
    new spl.CsvFileObject(table).writeRow({ name: 'a', value });
    return [...file, ...table];
  });
}

/** Enums that inherit constants, and replace some. */
function enums() {
  class Parent extends spl.SplEnum {
    static A = 1;
    static B = 2;
    static __default = 1;
  }
  class Child extends Parent {
    static B = 'b';
    static C = false;
    static helper = () => {};
  }
  class Grandchild extends Child {
    static __default = 'b';
  }
  return { Parent, Child, Grandchild };
}

const LABELS = words(
  'utf8 UTF-8 utf16le UTF-16LE utf-16 utf16be ucs-2 latin1 ascii iso-8859-15 macintosh',
);
const REPLACEMENTS = words('$0 $1$2 \\1 ${1}0 $10 $& $<digit> \\$1 \\\\ $ $9');

function bytesIn(encoding) {
  const file = new spl.SplTempFileObject(undefined, { encoding });
  file.fwrite('é€');
  file.rewind();
  return file.freadBytes(9);
}

function matchesOf(mode, pregFlags, replacement) {
  const regex = new spl.RegexIterator(['a1b22', '', 7], /(?<digit>\d)(\d)?/, mode, 0, pregFlags);
  return Object.assign(regex, { replacement });
}

/** Each wrapper, with the arguments that follow its source. */
const WRAPPERS = {
  IteratorIterator: [],
  BufferIterator: [2],
  CachingIterator: [0],
  CallbackFilterIterator: [(_, key) => key !== 1],
  CountableIterator: [],
  InfiniteIterator: [],
  LimitIterator: [1],
  LookaheadIterator: [],
  LookbehindIterator: [],
  MapIterator: [(value, key) => [key, value]],
  MemoizeIterator: [],
  NoRewindIterator: [],
  RepeatIterator: [2],
  ReplaceableIterator: [],
};

const SOURCES = {
  empty: () => [],
  falsy: () => [undefined, null, 0, '', false],
  keyed: () =>
    new Map([
      ['k', 1],
      [7, 2],
      [undefined, 3],
    ]),
  generator: () => () => ['a', 'b'].values(),
  stack: () => new spl.SplStack('ab'),
};

/** Each subject, with its calls. */
export function* samples() {
  yield [
    'fscanf',
    pairs(FORMATS, SCANNED, (format, text) => withFile(`${text}\n`, (file) => file.fscanf(format))),
  ];

  enterFolder(Object.fromEntries(NAMES.map((name) => [name, ''])));
  symlinkSync('d', 'l');
  const options = [{}, { dot: true, caseSensitive: false }];
  yield [
    'glob',
    pairs(GLOBS, options, (pattern, given) => [...new spl.GlobIterator(pattern, 32, given)]),
  ];

  const paths = ['', '/', '.', '..', 'a/', 'a//b', '/a', '.a', 'a.', 'a.b/c', 'a/.b.c'];
  const parts = words('getPath getFilename getBasename getExtension getPathname');
  yield ['SplFileInfo', pairs(paths, parts, (path, method) => new spl.SplFileInfo(path)[method]())];
  yield ['sorts', pairs(words('asort ksort'), [0, 1, 2, 6, 10, 14], sorted)];

  const values = [...NUMBERS, ...TEXTS, true, false, null, undefined];
  for (const name of words('SplInt SplFloat SplString SplBool')) {
    yield [`${name} of an edge value`, each(values, (value) => new spl[name](value))];
  }
  yield ['a key', each(values, (key) => new spl.ArrayObject().set(key, 1))];
  yield ['serialized', each(values, (value) => spl.serialize([value, { [String(value)]: 1 }]))];
  yield ['a CSV cell', each(values, csvOf)];
  yield [
    'in a heap',
    each(values, (value) => new spl.SplMinHeap([1, -1, value, 2 ** 31]).toArray()),
  ];

  yield ['an encoding', each(LABELS, bytesIn)];
  yield ['a replacement', each(REPLACEMENTS, (text) => matchesOf(4, 0, text))];
  yield ['a regex', pairs([0, 1, 2, 3], [0, 1, 2, 4, 256, 512], matchesOf)];

  const wrap = (name, source) => new spl[name](SOURCES[source](), ...WRAPPERS[name]);
  yield ['a wrapper', pairs(Object.keys(WRAPPERS), Object.keys(SOURCES), wrap)];

  const names = Object.keys(enums());
  yield ['constants', each(names, (name) => Object.entries(enums()[name].getConstList(true)))];
  yield [
    'an enum',
    pairs(
      names,
      [[], [1], [2], ['b'], [false], [0]],
      (name, args) => new (enums()[name])(...args).value,
    ),
  ];
}
