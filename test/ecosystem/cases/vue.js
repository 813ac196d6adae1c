import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as spl from 'spl-ts';
import { reactive, readonly, ref, shallowRef } from 'vue';
import { priorities, storage } from './holders.js';
import { after, folder, same } from './support.js';

const isClass = (value) =>
  typeof value === 'function' && /^class\b/.test(Function.prototype.toString.call(value));
const classes = Object.keys(spl).filter((name) => isClass(spl[name]));

const tree = () => new spl.RecursiveArrayIterator([1, [2]]);
const csv = () => join(folder(), 'a.csv');
const yes = () => true;
const loop = (it) => [...it];
const names = (it) => Array.from(it, (entry) => entry.getFilename());
const push = (it) => (it.push(3), [it.size, ...it]);
const insert = (it) => (it.insert(3), [it.size, ...it]);
const set = (it) => (it.offsetSet(0, 3), [it.count(), ...it]);
const assign = (value) => (it) => [it.value, ((it.value = value), it.value)];
const write = (it) => (it.fwrite('tea'), it.rewind(), it.fgets());

/** For each class: what makes one, what to do with it, and what that gives. */
const SAMPLES = {
  AbstractIterator: [
    (Base) =>
      new (class extends Base {
        #n = 0;
        rewind() {
          this.#n = 0;
        }
        valid() {
          return this.#n < 2;
        }
        current() {
          return this.#n;
        }
        key() {
          return this.#n;
        }
        next() {
          this.#n++;
        }
      })(),
    loop,
    [0, 1],
  ],
  AppendIterator: [(C) => new C(), (it) => (it.append([1]), loop(it)), [1]],
  ArrayIterator: [(C) => new C([1]), set, [1, 3]],
  ArrayObject: [(C) => new C([1]), set, [1, 3]],
  AtomicTempFileGroup: [
    (C) => new C(),
    (it, path = csv()) => (it.open(path).fwrite('tea'), it.commit(), readFileSync(path, 'utf8')),
    'tea',
  ],
  AtomicTempFileObject: [(C) => new C(csv()), write, 'tea'],
  BufferIterator: [(C) => new C([1, 2], 2), loop, [1, 2]],
  CachingIterator: [
    (C) => new C([1, 2]),
    (it) => Array.from(it, () => it.hasNext()),
    [true, false],
  ],
  CallbackFilterIterator: [(C) => new C([1, 2], (n) => n > 1), loop, [2]],
  CallbackGeneratorIterator: [(C) => new C((n) => (n < 2 ? n : C.END)), loop, [0, 1]],
  ChecksumIterator: [(C) => new C(['a'], () => createHash('sha256')), loop, ['a']],
  CountableIterator: [(C) => new C([1, 2]), (it) => it.count(), 2],
  CounterIterator: [(C) => new C(1, 3), loop, [1, 2]],
  CsvFileObject: [(C) => new C(csv()), loop, [{ item: 'tea', price: '3' }]],
  DirectoryIterator: [(C) => new C(folder()), names, ['.', '..', 'a.csv']],
  EmptyIterator: [(C) => new C(), loop, []],
  FilesystemIterator: [(C) => new C(folder()), names, ['a.csv']],
  FilterIterator: [(Base) => new (accepting(Base))([1, 2]), loop, [1, 2]],
  GlobIterator: [(C) => new C(`${folder()}/*.csv`), names, ['a.csv']],
  InfiniteIterator: [(C) => new C([1]), (it) => loop(new spl.LimitIterator(it, 0, 2)), [1, 1]],
  IteratorIterator: [(C) => new C([1]), loop, [1]],
  LimitIterator: [(C) => new C([1, 2], 1), loop, [2]],
  LookaheadIterator: [(C) => new C([1, 2]), (it) => (it.rewind(), it.getNext()), 2],
  LookbehindIterator: [(C) => new C([1, 2]), (it) => (it.rewind(), it.next(), it.getPrevious()), 1],
  MapIterator: [(C) => new C([1], (n) => n + 1), loop, [2]],
  MemoizeIterator: [(C) => new C([1].values()), (it) => [...it, ...it], [1, 1]],
  MultipleIterator: [(C) => new C(), (it) => loop(it.attachIterator([1])), [[1]]],
  NoRewindIterator: [(C) => new C([1]), (it) => [...it, ...it], [1]],
  ParentIterator: [(C) => new C(tree()), loop, [[2]]],
  PhpEnumCase: [(C) => new C('Suit', 'Hearts'), spl.serialize, 'E:11:"Suit:Hearts";'],
  PhpFloat: [(C) => new C(1), spl.serialize, 'd:1;'],
  PhpObject: [(C) => new C('A', [['b', 1]]), spl.serialize, 'O:1:"A":1:{s:1:"b";i:1;}'],
  Query: [(C) => C.from([1]), (it) => it.map((n) => n + 1).toArray(), [2]],
  RecursiveArrayIterator: [tree, (it) => loop(new spl.RecursiveIteratorIterator(it)), [1, 2]],
  RecursiveCachingIterator: [(C) => new C(tree(), 0), loop, [1, [2]]],
  RecursiveCallbackFilterIterator: [(C) => new C(tree(), yes), loop, [1, [2]]],
  RecursiveDirectoryIterator: [(C) => new C(folder(), C.SKIP_DOTS), names, ['a.csv']],
  RecursiveFilterIterator: [(Base) => new (accepting(Base))(tree()), loop, [1, [2]]],
  RecursiveIteratorIterator: [
    (C) => new C(tree()),
    (it) => Array.from(it, () => it.getDepth()),
    [0, 1],
  ],
  RecursiveNodeIterator: [(C) => new C([1], () => []), loop, [1]],
  RecursiveRegexIterator: [
    (C) => new C(new spl.RecursiveArrayIterator(['a', 'b']), /b/),
    loop,
    ['b'],
  ],
  RecursiveTreeIterator: [(C) => new C(new spl.RecursiveArrayIterator(['a'])), loop, ['\\-a']],
  RegexIterator: [(C) => new C(['a', 'b'], /b/), loop, ['b']],
  RepeatIterator: [(C) => new C([1], 2), loop, [1, 1]],
  ReplaceableIterator: [(C) => new C([1]), (it) => (it.setInnerIterator([2]), loop(it)), [2]],
  SplBool: [(C) => new C(true), assign(false), [true, false]],
  SplDoublyLinkedList: [(C) => new C([1]), push, [2, 1, 3]],
  SplEnum: [
    (Base) =>
      new (class extends Base {
        static A = 'a';
        static B = 'b';
      })('a'),
    assign('b'),
    ['a', 'b'],
  ],
  SplFileInfo: [(C) => new C(csv()), (it) => [it.getFilename(), it.isFile()], ['a.csv', true]],
  SplFileObject: [(C) => new C(csv()), (it) => it.fgets(), 'item,price\n'],
  SplFixedArray: [(C) => new C(1), set, [1, 3]],
  SplFloat: [(C) => new C(0.5), assign(1.5), [0.5, 1.5]],
  SplHeap: [
    (Base) =>
      new (class extends Base {
        compare(a, b) {
          return a - b;
        }
      })([1]),
    insert,
    [2, 3, 1],
  ],
  SplInt: [(C) => new C(1), assign(2), [1, 2]],
  SplMaxHeap: [(C) => new C([1]), insert, [2, 3, 1]],
  SplMinHeap: [(C) => new C([1]), insert, [2, 1, 3]],
  SplObjectStorage: [() => storage([]), (it, key = {}) => it.set(key, 'a').get(key), 'a'],
  SplPriorityQueue: [
    () => priorities([['a', 1]]),
    (it) => (it.insert('b', 2), loop(it)),
    ['b', 'a'],
  ],
  SplQueue: [(C) => new C([1]), push, [2, 1, 3]],
  SplStack: [(C) => new C([1]), push, [2, 3, 1]],
  SplString: [(C) => new C('a'), assign('b'), ['a', 'b']],
  SplTempFileObject: [(C) => new C(), write, 'tea'],
  SplType: [
    (Base) =>
      new (class extends Base {
        accepts() {
          return true;
        }
      })(1),
    assign(2),
    [1, 2],
  ],
  Subject: [(C) => new C(), hear, [7]],
};

const EXCEPTION = [(C) => new C('oops', { code: 3 }), (it) => [it.message, it.code], ['oops', 3]];

function accepting(Base) {
  return class extends Base {
    accept() {
      return true;
    }
  };
}

function hear(subject) {
  return after([], (heard) => subject.attach((_, event) => heard.push(event)).notify(7));
}

const STATES = {
  ref: (it) => ref(it).value,
  reactive: (it) => reactive({ it }).it,
  'a reactive array': (it) => reactive([it])[0],
  shallowRef: (it) => shallowRef(it).value,
};

export function vue({ test }) {
  test('every class with a sample is found among the exports', () => {
    same(
      Object.keys(SAMPLES).filter((name) => !classes.includes(name)),
      [],
    );
  });

  for (const name of classes) {
    test(`${name} works in Vue's state`, () => {
      const sample = spl[name].prototype instanceof Error ? EXCEPTION : SAMPLES[name];
      assert.ok(sample, `${name} needs a sample`);
      const [make, use, expected] = sample;
      for (const [state, keep] of Object.entries(STATES)) {
        const it = keep(make(spl[name]));
        assert.ok(it instanceof spl[name]);
        same({ [state]: use(it) }, { [state]: expected });
        it.close?.();
      }
    });
  }

  test("an async query, whose class is not exported, works in Vue's state", async () => {
    for (const keep of Object.values(STATES)) {
      same(
        await keep(spl.Query.fromAsync([1]))
          .map((n) => n + 1)
          .toArray(),
        [2],
      );
    }
  });

  test("a box and a container are read through Vue's readonly", () => {
    const { n, jobs } = readonly({ n: new spl.SplInt(1), jobs: new spl.SplQueue([2]) });
    same([n.value, ...jobs], [1, 2]);
  });

  test("a class made with SubjectTrait works in Vue's state", () => {
    class Watched extends spl.SubjectTrait(class {}) {}
    for (const keep of Object.values(STATES)) same(hear(keep(new Watched())), [7]);
  });
}
