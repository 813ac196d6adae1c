// Calls that no one would think to test: each method of a sample object, with odd arguments.
import * as spl from 'spl-ts';

const KEY = { id: 1 };

/** The fixtures name these, so none can be renamed or changed. */
const ARGUMENTS = {
  undefined: () => undefined,
  null: () => null,
  true: () => true,
  0: () => 0,
  1: () => 1,
  3: () => 3,
  '-1': () => -1,
  1.5: () => 1.5,
  NaN: () => NaN,
  "''": () => '',
  "'1'": () => '1',
  "'a'": () => 'a',
  '[2]': () => [2],
  KEY: () => KEY,
  echo: () => Object.assign((first, second) => `${first}/${second}`, { toString: () => 'echo' }),
};
const FIRST_OF_TWO = ['0', '-1', "'a'", '[2]', 'KEY', 'echo'];
const SECOND_OF_TWO = ['undefined', 'null', '0', '1', '-1', "'a'", 'echo'];

function started(iterator) {
  iterator.rewind();
  return iterator;
}

function fileOf(text) {
  const file = new spl.SplTempFileObject();
  file.fwrite(text);
  return started(file);
}

const items = () => [1, 0, 'a'];
const tree = () => new spl.RecursiveArrayIterator([1, [2, [3]]]);

/** A sample for each class. Its methods are those that the release lists under the class's name. */
const SAMPLES = {
  SplDoublyLinkedList: () => started(new spl.SplDoublyLinkedList([...items(), NaN, undefined])),
  SplFixedArray: () => spl.SplFixedArray.fromArray([...items(), null]),
  SplHeap: () => new spl.SplMinHeap([3, 1, 1]),
  SplPriorityQueue: () =>
    new spl.SplPriorityQueue([
      ['a', 1],
      [0, 1],
      [KEY, 2],
      ['a', 0],
    ]),
  SplObjectStorage: () => started(new spl.SplObjectStorage([{}]).set(KEY, 'info')),
  ArrayObject: () => new spl.ArrayObject({ b: '10', 1: '9', a: 'A' }),
  ArrayIterator: () => new spl.ArrayIterator(items()),
  LimitIterator: () => started(new spl.LimitIterator(items(), 1)),
  CachingIterator: () => started(new spl.CachingIterator(items(), 256)),
  RegexIterator: () => new spl.RegexIterator(['a1', 'b'], /(\d)/),
  MultipleIterator: () => new spl.MultipleIterator(0).attachIterator(items()),
  RecursiveIteratorIterator: () => started(new spl.RecursiveIteratorIterator(tree())),
  RecursiveTreeIterator: () => started(new spl.RecursiveTreeIterator(tree())),
  SplFileObject: () => fileOf('a,1\né\n\nz'),
  Query: () => spl.Query.from([3, 0, 2, 3]),
};

/** These have no fixed answer, or would end the sample or write to the terminal. */
const UNFIT = /^(shuffle|sample|getHash|fstat|fpassthru|close|toAsync|fromAsync)$|serialize|Symbol/;

const CONSTRUCTED = `SplQueue SplFixedArray SplMaxHeap SplPriorityQueue SplObjectStorage ArrayObject
  LimitIterator CounterIterator RepeatIterator BufferIterator CachingIterator RecursiveArrayIterator
  SplInt SplFloat SplString SplBool PhpFloat Exception`.split(/\s+/);

const FUNCTIONS =
  `iteratorToArray iteratorToMap iteratorCount iteratorApply isTraversable toIterator
  classParents serialize`.split(/\s+/);

/** `call` with no argument, with each one, and with some pairs, under the text of those arguments. */
function withOddArguments(call) {
  const lists = [
    [],
    ...Object.keys(ARGUMENTS).map((name) => [name]),
    ...FIRST_OF_TWO.flatMap((a) => SECOND_OF_TWO.map((b) => [a, b])),
  ];
  return lists.map((names) => [
    names.join(', '),
    () => call(names.map((name) => ARGUMENTS[name]())),
  ]);
}

/** Each subject, with its calls. A call of a method gives the result, and then the object. */
export function* oddCalls(uses) {
  for (const { owner, kind, name, option } of uses) {
    if (kind !== 'method' || option || !SAMPLES[owner] || UNFIT.test(name)) continue;
    function call(args) {
      const sample = SAMPLES[owner]();
      const result = sample[name](...args);
      return owner === 'Query' || result === sample ? result : [result, sample];
    }
    yield [`${owner}#${name}`, withOddArguments(call)];
  }
  for (const name of CONSTRUCTED) {
    yield [`new ${name}`, withOddArguments((args) => new spl[name](...args))];
  }
  for (const name of FUNCTIONS) yield [name, withOddArguments((args) => spl[name](...args))];
}
