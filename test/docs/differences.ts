// Each case is a program in PHP, what it gives, its twin, and what that gives.
import * as spl from 'spl-ts';
import { outcome } from '../php/common.js';
import { folder } from '../support/run.js';

const throws = (name) => ({ throws: name });
const eachOf = (...calls) => calls.map((call) => outcome(call).throws ?? outcome(call));
const leaves = (tree) => [...new spl.RecursiveIteratorIterator(tree)];

function fileWith(text) {
  const file = new spl.SplTempFileObject();
  file.fwrite(text);
  file.rewind();
  return file;
}

function onDisk(text, mode, use) {
  using file = new spl.SplFileObject(`${folder({ t: text })}/t`, mode);
  return use(file);
}

/** The rows of "Other differences", in order. */
export const differences = {
  'a failed `seek()` of an `ArrayIterator`': [
    '$a = new ArrayIterator([1, 2]); $a->next(); outcome(fn() => $a->seek(9)); return $a->key();',
    null,
    () => {
      const array = new spl.ArrayIterator([1, 2]);
      array.next();
      outcome(() => array.seek(9));
      return array.key();
    },
    1,
  ],
  'an `extract()` whose comparator throws': [
    `$h = new class extends SplMinHeap {
      public $fails = false;
      function compare($a, $b): int { return $this->fails ? throw new Exception : $b - $a; }
    };
    foreach ([1, 2, 3, 4] as $n) $h->insert($n);
    $h->fails = true; outcome($h->extract(...)); return [count($h), $h->isCorrupted()];`,
    [3, true],
    () => {
      let compare = (a, b) => a - b;
      const heap = new spl.SplMinHeap([1, 2, 3, 4], (a, b) => compare(a, b));
      compare = undefined;
      outcome(() => heap.extract());
      return [heap.size, heap.isCorrupted()];
    },
    [4, true],
  ],
  'an unknown flag': [
    'return [(new SplDoublyLinkedList)->setIteratorMode(64), (new SplPriorityQueue)->setExtractFlags(65)];',
    [0, 1],
    () =>
      eachOf(
        () => new spl.SplDoublyLinkedList().setIteratorMode(64),
        () => new spl.SplPriorityQueue().setExtractFlags(65),
      ),
    ['ValueError', 'RuntimeException'],
  ],
  "`1.5` or `'1'` as the index of a list or a fixed array": [
    `$q = new SplQueue; $q[] = 'a'; $q[] = 'b'; $f = SplFixedArray::fromArray(['a', 'b']);
    return [$q[1.5], $q['1'], $f[1.5], $f['1']];`,
    Array(4).fill('b'),
    () =>
      [new spl.SplQueue('ab'), spl.SplFixedArray.fromArray(['a', 'b'])].flatMap((list) =>
        [1.5, '1'].map((index) => outcome(() => list.offsetGet(index)).throws),
      ),
    Array(4).fill('TypeError'),
  ],
  '`1.5` as a key of an `ArrayObject`': [
    "return (new ArrayObject(['a', 'b']))[1.5];",
    'b',
    () => new spl.ArrayObject(['a', 'b']).offsetGet(1.5),
    throws('OutOfBoundsException'),
  ],
  'an array as a key to look up in an `ArrayObject`': [
    "return outcome(fn() => (new ArrayObject(['a']))->offsetExists([0]));",
    throws('TypeError'),
    () => new spl.ArrayObject(['a']).offsetExists([0]),
    false,
  ],
  "the order of `'9'` and `'10'`": [
    `$h = new SplMinHeap; $h->insert('9'); $h->insert('10');
    $a = new ArrayObject(['10', '9']); $a->asort(); return [$h->top(), [...$a][0]];`,
    ['9', '9'],
    () => {
      const array = new spl.ArrayObject(['9', '10']);
      array.asort();
      return [new spl.SplMinHeap(['9', '10']).top(), [...array][0]];
    },
    ['10', '10'],
  ],
  'a queue, or an `ArrayObject` of a list, as JSON': [
    '$q = new SplQueue; $q[] = 1; return json_encode([$q, new ArrayObject([1])]);',
    '[{},{"0":1}]',
    () => JSON.stringify([new spl.SplQueue([1]), new spl.ArrayObject([1])]),
    '[[1],[1]]',
  ],
  '`setExtractFlags`, `attachIterator`': [
    'return [(new SplPriorityQueue)->setExtractFlags(2), (new MultipleIterator)->attachIterator(new EmptyIterator)];',
    [2, null],
    () => {
      const [queue, rows] = [new spl.SplPriorityQueue(), new spl.MultipleIterator()];
      return [queue.setExtractFlags(2) === queue, rows.attachIterator([]) === rows];
    },
    [true, true],
  ],
  '`attach`, `detach`, `contains` of a storage': [
    `return array_map(fn($name) => new ReflectionMethod('SplObjectStorage', $name)->isDeprecated(),
      ['attach', 'detach', 'contains']);`,
    [true, true, true],
    () => ['attach', 'detach', 'contains'].map((name) => name in new spl.SplObjectStorage()),
    [true, true, true],
  ],
  'a clone of an `ArrayIterator`': [
    '$a = new ArrayIterator([1]); $b = clone $a; $b[0] = 9; return $a[0];',
    9,
    () => {
      const array = new spl.ArrayIterator([1]);
      array.clone().offsetSet(0, 9);
      return array.offsetGet(0);
    },
    1,
  ],
  'the key for `append`': [
    `$a = new ArrayObject([0, 1, 2]); unset($a[2], $a[1]); $a[1] = 1; $a->append(2);
    return array_keys($a->getArrayCopy());`,
    [0, 1, 2],
    () => {
      const array = new spl.ArrayObject([0, 1, 2]);
      for (const key of [2, 1]) array.offsetUnset(key);
      array.set(1, 1).append(2);
      return [...array.keys()];
    },
    [0, 1, 3],
  ],
  'a wrapper called with a method of its inner iterator': [
    'return new LimitIterator(new ArrayIterator([1]))->count();',
    1,
    () => {
      const wrapper = new spl.LimitIterator(new spl.ArrayIterator([1]));
      return ['count' in wrapper, wrapper.getInnerIterator().count()];
    },
    [false, 1],
  ],
  'children of a `RecursiveCachingIterator` subclass': [
    `class Mine extends RecursiveCachingIterator {}
    $tree = new Mine(new RecursiveArrayIterator([[1]]), 0); $tree->rewind(); return $tree->getChildren()::class;`,
    'RecursiveCachingIterator',
    () => {
      class Mine extends spl.RecursiveCachingIterator {}
      const tree = new Mine(new spl.RecursiveArrayIterator([[1]]), 0);
      tree.rewind();
      return tree.getChildren().constructor.name;
    },
    'Mine',
  ],
  '`replacement` of a `RecursiveRegexIterator`': [
    `$r = new RecursiveRegexIterator(new RecursiveArrayIterator(['ab', ['ac']]), '/a/', RegexIterator::REPLACE);
    $r->replacement = 'x'; return iterator_to_array(new RecursiveIteratorIterator($r), false);`,
    ['xb', 'c'],
    () => {
      const source = new spl.RecursiveArrayIterator(['ab', ['ac']]);
      const tree = new spl.RecursiveRegexIterator(source, /a/, spl.RegexIterator.REPLACE);
      tree.replacement = 'x';
      return leaves(tree);
    },
    ['xb', 'xc'],
  ],
  'offsets from `PREG_OFFSET_CAPTURE`': [
    "return [...new RegexIterator(new ArrayIterator(['😀a']), '/a/', 1, 0, PREG_OFFSET_CAPTURE)][0][0];",
    ['a', 4],
    () => [...new spl.RegexIterator(['😀a'], /a/, 1, 0, spl.PREG_OFFSET_CAPTURE)][0][0],
    ['a', 2],
  ],
  'named groups in a match': [
    "return [...new RegexIterator(new ArrayIterator(['a']), '/(?<x>a)/', 1)][0]['x'];",
    'a',
    () => {
      const [match] = new spl.RegexIterator(['a'], /(?<x>a)/, 1);
      return [match.x, match.groups.x];
    },
    [null, 'a'],
  ],
  'a repeated `current()` of a `NoRewindIterator`': [
    `$w = new NoRewindIterator(new class([1]) extends ArrayIterator {
      public $n = 0;
      function current(): mixed { return ++$this->n; }
    });
    return [$w->current(), $w->current()];`,
    [1, 1],
    () => {
      let n = 0;
      class Changing extends spl.ArrayIterator {
        current() {
          return ++n;
        }
      }
      const wrapper = new spl.NoRewindIterator(new Changing([1]));
      return [wrapper.current(), wrapper.current()];
    },
    [1, 2],
  ],
  '`eof()`': [
    "$f = file_with('ab'); return [$f->fread(2), $f->eof(), $f->fread(1), $f->eof()];",
    ['ab', false, '', true],
    (file = fileWith('ab')) => [file.fread(2), file.eof()],
    ['ab', true],
  ],
  '`seek()` past the last line': [
    `return array_map(function ($text) { $f = file_with($text); $f->seek(9); return $f->key(); },
      ["a\\nb", "a\\nb\\n"]);`,
    [1, 2],
    () => ['a\nb', 'a\nb\n'].map(fileWith).map((file) => (file.seek(9), file.key())),
    [1, 1],
  ],
  '`fgetc`, `fread`, `setMaxLineLen`': [
    `$f = file_with('é'); $f->setMaxLineLen(1);
    return array_map(bin2hex(...), [$f->fgets(), file_with('é')->fgetc(), file_with('é')->fread(1)]);`,
    ['c3', 'c3', 'c3'],
    () => {
      const file = fileWith('é');
      file.setMaxLineLen(1);
      return [file.fgets(), fileWith('é').fgetc(), fileWith('é').fread(1)];
    },
    ['é', 'é', 'é'],
  ],
  '`useIncludePath` and `context` of a file': [
    "return array_column(new ReflectionMethod('SplFileObject', '__construct')->getParameters(), 'name');",
    ['filename', 'mode', 'useIncludePath', 'context'],
    () => {
      using file = new spl.SplFileObject('prices.csv', 'r', { maxRecordSize: 2 });
      return file.fgets();
    },
    throws('OverflowException'),
  ],
  '`fscanf` with variables': [
    "return [file_with('1 a')->fscanf('%d %s', $n, $word), $n, $word];",
    [2, 1, 'a'],
    () => fileWith('1 a').fscanf('%d %s'),
    [1, 'a'],
  ],
  'reading a file that is open for writing only': [
    "return (new SplFileObject('/tmp/t', 'w'))->fgets();",
    '',
    () => onDisk('', 'w', (file) => file.fgets()),
    throws('RuntimeException'),
  ],
  '`ftell()` after a write in mode `a`': [
    "file_with('abc'); $f = new SplFileObject('/tmp/t', 'a'); $f->fwrite('d'); return $f->ftell();",
    1,
    () => onDisk('abc', 'a', (file) => (file.fwrite('d'), file.ftell())),
    4,
  ],
  '`**` after `glob://`': [
    `mkdir('/tmp/deep/a/b', 0777, true); touch('/tmp/deep/a/b/c.txt');
    return iterator_count(new DirectoryIterator('glob:///tmp/deep/**/*.txt'));`,
    0,
    () =>
      spl.iteratorCount(
        new spl.DirectoryIterator(`glob://${folder({ 'a/b/c.txt': '' })}/**/*.txt`),
      ),
    1,
  ],
  'a bare line break from `getCurrentLine()`, under `SKIP_EMPTY`': [
    `file_with("a\\nb\\n");
    $f = new class('/tmp/t') extends SplFileObject {
      function getCurrentLine(): string { return str_replace('a', '', parent::getCurrentLine()); }
    };
    $f->setFlags(6); return $f->current();`,
    '\n',
    () => {
      const file = fileWith('a\nb\n');
      file.getCurrentLine = () => file.fgets().replace('a', '');
      file.setFlags(6);
      return file.current();
    },
    'b\n',
  ],
  'serializing an array that occurs twice': [
    '$none = []; return serialize([$none, $none]);',
    'a:2:{i:0;a:0:{}i:1;a:0:{}}',
    () => spl.serialize(Array(2).fill([])),
    'a:2:{i:0;a:0:{}i:1;R:2;}',
  ],
  'serializing a new `Serializable` object': [
    `class Old implements Serializable { function serialize() { return 'x'; } function unserialize($text) {} }
    return serialize(new Old);`,
    'C:3:"Old":1:{x}',
    () => {
      class Old {
        serialize() {
          return 'x';
        }
        unserialize() {}
      }
      return spl.serialize(new Old());
    },
    'O:3:"Old":0:{}',
  ],
  'text after a serialized value': [
    "return unserialize('i:1;x');",
    1,
    () => spl.unserialize('i:1;x'),
    throws('UnexpectedValueException'),
  ],
  'a surplus argument, as in `new AppendIterator([1])`': [
    'return [outcome(fn() => new AppendIterator([1])), outcome(fn() => (new SplQueue)->count(1))];',
    Array(2).fill(throws('ArgumentCountError')),
    () => [[...new spl.AppendIterator([1])], new spl.SplQueue().count(1)],
    [[], 0],
  ],
  '`true` as the second argument of `iteratorToArray`': [
    "return plain(iterator_to_array(new ArrayIterator(['a' => 1]), true));",
    { entries: [['a', 1]] },
    () => {
      const array = new spl.ArrayIterator({ a: 1 });
      return [spl.iteratorToArray(array, true), spl.iteratorToMap(array)];
    },
    [[1], { entries: [['a', 1]] }],
  ],
  'a string as the source of `iteratorToArray`': [
    "return outcome(fn() => iterator_to_array('ab'));",
    throws('TypeError'),
    () => spl.iteratorToArray('ab'),
    ['a', 'b'],
  ],
  '`getSize()` and the like, of a `GlobIterator` with no match': [
    `$g = new GlobIterator('app/*.none');
    return [$g->getSize(), $g->getMTime(), $g->getPerms(), $g->getType()];`,
    Array(4).fill(false),
    () =>
      ['getSize', 'getMTime', 'getPerms', 'getType'].map(
        (getter) => outcome(() => new spl.GlobIterator('app/*.none')[getter]()).throws,
      ),
    Array(4).fill('RuntimeException'),
  ],
  '`current()` of a `GlobIterator` with no match': [
    "return (new GlobIterator('app/*.none'))->current();",
    throws('RuntimeException'),
    () => typeof new spl.GlobIterator('app/*.none').current(),
    'undefined',
  ],
  'integer infos under `MIT_KEYS_ASSOC`': [
    `$m = new MultipleIterator(MultipleIterator::MIT_KEYS_ASSOC);
    foreach (['b', 7, 2] as $info) $m->attachIterator(new ArrayIterator([1]), $info);
    return array_keys($m->current());`,
    ['b', 7, 2],
    () => {
      const rows = new spl.MultipleIterator(spl.MultipleIterator.MIT_KEYS_ASSOC);
      for (const info of ['b', 7, 2]) rows.attachIterator([1], info);
      return Object.keys([...rows][0]);
    },
    ['2', '7', 'b'],
  ],
  'appending to a fixed array': [
    '$f = new SplFixedArray(1); $f[] = 1;',
    throws('Error'),
    () => new spl.SplFixedArray(1).offsetSet(undefined, 1),
    throws('TypeError'),
  ],
  'unserializing a heap or priority queue with a malformed state': [
    `return array_map(fn($text) => outcome(fn() => unserialize($text)),
      ['O:10:"SplMinHeap":0:{}', 'O:16:"SplPriorityQueue":0:{}']);`,
    Array(2).fill(throws('Exception')),
    () =>
      ['O:10:"SplMinHeap":0:{}', 'O:16:"SplPriorityQueue":0:{}'].map(
        (text) => outcome(() => spl.unserialize(text)).throws,
      ),
    Array(2).fill('UnexpectedValueException'),
  ],
  'unserializing an `ArrayObject` or `ArrayIterator` of a scalar': [
    `return array_map(fn($head) => outcome(fn() => unserialize($head . ':3:{i:0;i:0;i:1;i:1;i:2;a:0:{}}')),
      ['O:11:"ArrayObject"', 'O:13:"ArrayIterator"']);`,
    Array(2).fill(throws('InvalidArgumentException')),
    () =>
      ['O:11:"ArrayObject"', 'O:13:"ArrayIterator"'].map(
        (head) => outcome(() => spl.unserialize(`${head}:3:{i:0;i:0;i:1;i:1;i:2;a:0:{}}`)).throws,
      ),
    Array(2).fill('UnexpectedValueException'),
  ],
};

/** What the translations and the text above each rewrite say, and no pair of blocks shows. */
export const facts = {
  'appending, a string form, a pattern and a lock file': [
    `$q = new SplQueue; $q[] = 'A'; $q[] = 'b';
    return [[...new RegexIterator($q, '/a/i')], (string) new SplFileInfo('a/b'),
      outcome(fn() => new SplFileObject('prices.csv', 'x'))['throws']];`,
    [['A'], 'a/b', 'RuntimeException'],
    () => {
      const queue = new spl.SplQueue();
      for (const value of 'Ab') queue.offsetSet(undefined, value);
      return eachOf(
        () => [...new spl.RegexIterator(queue, /a/i)],
        () => new spl.SplFileInfo('a/b').toString(),
        () => new spl.SplFileObject('prices.csv', 'x'),
      );
    },
    [['A'], 'a/b', 'RuntimeException'],
  ],
  'a method that always returns true returns nothing': [
    'return [new SplMinHeap()->insert(1), new ArrayObject()->asort(), new SplFixedArray()->setSize(1)];',
    [true, true, true],
    () => [
      new spl.SplMinHeap().insert(1),
      new spl.ArrayObject().asort(),
      new spl.SplFixedArray().setSize(1),
    ],
    [null, null, null],
  ],
  'false for "none" is undefined': [
    "return [file_with('')->fgetc(), new SplFileInfo('absent')->getRealPath()];",
    [false, false],
    () => [fileWith('').fgetc(), new spl.SplFileInfo('absent').getRealPath()].map(String),
    ['undefined', 'undefined'],
  ],
  'isset is false for null, except in a list or a storage': [
    `$q = new SplQueue; $q[] = null; $s = new SplObjectStorage; $s[$q] = null;
    return [isset(new ArrayIterator([null])[0]), isset(SplFixedArray::fromArray([null])[0]), isset($q[0]), isset($s[$q])];`,
    [false, false, true, true],
    (queue = new spl.SplQueue([null])) => [
      new spl.ArrayIterator([null]).offsetExists(0),
      spl.SplFixedArray.fromArray([null]).offsetExists(0),
      queue.offsetExists(0),
      new spl.SplObjectStorage().set(queue, null).offsetExists(queue),
    ],
    [true, true, true, true],
  ],
  'an ArrayObject over an instance, and a missing key': [
    `$levels = []; set_error_handler(function ($level) use (&$levels) { $levels[] = $level; });
    new ArrayObject(new Token(1))['y']; restore_error_handler();
    return $levels === [E_DEPRECATED, E_WARNING];`,
    true,
    () =>
      eachOf(
        () => new spl.ArrayObject(new (class Point {})()),
        () => new spl.ArrayObject().offsetGet('y'),
      ),
    ['TypeError', 'OutOfBoundsException'],
  ],
  'the property flags do nothing': [
    `return [new ArrayObject(['x' => 1], ArrayObject::ARRAY_AS_PROPS)->x,
      count((array) new ArrayObject(['x' => 1], ArrayObject::STD_PROP_LIST))];`,
    [1, 0],
    () => [1, 2].map((flags) => new spl.ArrayObject({ x: 1 }, flags)).map((a) => [a.x, a.size]),
    Array(2).fill([null, 1]),
  ],
  'containers are leaves': [
    'return plain(iterator_to_array(new RecursiveIteratorIterator(new RecursiveArrayIterator([new ArrayObject([1]), new ArrayIterator([2])])), false));',
    [1, 2],
    (array = new spl.ArrayObject([1])) =>
      leaves(
        new spl.RecursiveArrayIterator([array, new spl.ArrayIterator([2]), array.getArrayCopy()]),
      ),
    ['object', 'object', 1],
  ],
  "a plain object's integer keys come first, in order": [
    "return array_keys(new ArrayObject(['a' => 0, 404 => 0, 200 => 0])->getArrayCopy());",
    ['a', 404, 200],
    () => [...new spl.ArrayObject({ a: 0, 404: 0, 200: 0 }).keys()],
    [200, 404, 'a'],
  ],
  'which iterators can be cloned': [
    `return array_map(fn($x) => outcome(fn() => clone $x), [new DirectoryIterator('app'), new FilesystemIterator('app'),
      new RecursiveDirectoryIterator('app'), new GlobIterator('app/*'), new AppendIterator,
      new RecursiveTreeIterator(new RecursiveArrayIterator)]);`,
    [...Array(3).fill('object'), ...Array(3).fill(throws('Error'))],
    () =>
      [
        new spl.DirectoryIterator('app'),
        new spl.FilesystemIterator('app'),
        new spl.RecursiveDirectoryIterator('app'),
        new spl.GlobIterator('app/*'),
        new spl.AppendIterator(),
        new spl.RecursiveTreeIterator(new spl.RecursiveArrayIterator()),
      ].map((iterator) => outcome(() => iterator.clone()).throws ?? 'object'),
    [...Array(4).fill('object'), 'Error', 'Error'],
  ],
  'a file info can be cloned, and an open file cannot': [
    "return [(string) clone new SplFileInfo('a'), outcome(fn() => clone file_with(''))['throws']];",
    ['a', 'Error'],
    () =>
      eachOf(
        () => new spl.SplFileInfo('a').clone().toString(),
        () => fileWith('').clone(),
        () => spl.CsvFileObject.from('a\n').clone(),
      ),
    ['a', 'Error', 'Error'],
  ],
  "a wrapper takes a list's mode when it is rewound": [
    `$l = new SplDoublyLinkedList; $l[] = 1; $l[] = 2; $w = new IteratorIterator($l);
    $l->setIteratorMode(2); return iterator_to_array($w, false);`,
    [1, 2],
    () => {
      const list = new spl.SplDoublyLinkedList([1, 2]);
      const wrapper = new spl.IteratorIterator(list);
      list.setIteratorMode(2);
      return [...wrapper];
    },
    [2, 1],
  ],
  'an aggregate that gives no iterator': [
    `iterator_to_array(new class implements IteratorAggregate {
      #[ReturnTypeWillChange] function getIterator() { return null; }
    });`,
    throws('Exception'),
    () => spl.iteratorToArray({ getIterator: () => null }),
    throws('LogicException'),
  ],
  "JavaScript's false values are not PHP's": [
    "return array_map(boolval(...), [0, '0', '', [], null, NAN, 'a']);",
    [false, false, false, false, false, true, true],
    () => [0, '0', '', [], null, NaN, 'a'].map(Boolean),
    [false, true, false, true, false, false, true],
  ],
};
