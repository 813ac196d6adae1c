import fc from 'fast-check';
import { test } from 'vitest';
import { agree, anyOf, call, int, list, often } from './agree.js';
import { run } from './iterator-driver.js';

const of = fc.constantFrom;

/** An iterator to build: as it is, or as a subclass that logs its calls. */
const make = (type, args, setup = fc.constant([]), spy = fc.boolean()) =>
  fc.record({ type: fc.constant(type), spy, args: fc.tuple(...args), setup });

const item = fc.oneof(
  often(3, int(0, 20)),
  often(3, of('a', 'b1', 'a2b3', '', '1,2')),
  of(null, true),
);
const keyed = (value) =>
  fc.record({
    entries: fc.uniqueArray(fc.tuple(of('a', 'b2', 'c', 7, 1), value), {
      selector: ([key]) => key,
    }),
  });
const callback = fc.record({ drop: int(0, 3) });
const regex = fc.record({ regex: of('\\d', '(\\d)(b)?', '(x)?(a)', ',', '^1', 'b*') });
const cachingFlags = fc.tuple(of(0, 1, 2, 4), of(0, 16), of(0, 256)).map(([a, b, c]) => a | b | c);
const replacement = fc.tuple(call('replacement', of('', '<$0>', '\\1-${2}', '\\$1$')));

const nested = fc.letrec((tie) => ({
  branch: fc.oneof(often(3, list(tie('node'), 4)), keyed(tie('node'))),
  node: fc.oneof({ maxDepth: 3 }, often(2, item), tie('branch')),
})).branch;

const tree = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 2 },
    often(6, make('RecursiveArrayIterator', [nested])),
    often(2, make('Brittle', [nested])),
    make('NotFirst', [tie('tree')]),
    make('ParentIterator', [tie('tree')]),
    make('RecursiveCallbackFilterIterator', [tie('tree'), callback]),
    make('RecursiveRegexIterator', [tie('tree'), regex, of(0, 1, 3), int(0, 3)]),
    // PHP's children are never of the subclass, so a subclass would log less there.
    make('RecursiveCachingIterator', [tie('tree'), cachingFlags], undefined, of(false)),
  ),
})).tree;

const maxDepth = list(call('setMaxDepth', int(-1, 2)), 1);
const look = list(
  fc.oneof(call('setPrefixPart', int(0, 5), of('<', '')), call('setPostfix', of('>'))),
  2,
);
const anyWalk = fc.oneof(
  often(2, make('RecursiveIteratorIterator', [tree, int(0, 2), of(0, 16)], maxDepth)),
  make('RecursiveTreeIterator', [tree, of(0, 4, 8, 12, 24), of(0, 16), int(0, 2)], look),
);

// PHP never gets past an element whose error a caching level raises and the walk swallows.
const walk = anyWalk.filter(({ type, args }) => {
  const text = JSON.stringify(args[0]);
  const isTree = type === 'RecursiveTreeIterator';
  const swallows = isTree ? (args[1] | args[2]) & 16 : args[2];
  return !(
    swallows &&
    text.includes('Brittle') &&
    (text.includes('Caching') || (isTree && !args[2]))
  );
});

/** These read an element twice, which PHP's engine may answer from a cache. So log nothing below. */
const quiet = (spec) => JSON.parse(JSON.stringify(spec).replaceAll('"spy":true', '"spy":false'));
const quietIfCached = (spec) =>
  /NoRewind|Recursive/.test(JSON.stringify(spec)) ? quiet(spec) : spec;

/** PHP's cache refuses the arrays that are a MultipleIterator's keys, where a Map takes them. */
const hasScalarKeys = ({ args }) => args[1] < 256 || !JSON.stringify(args).includes('Multiple');

const stack = fc.letrec((tie) => {
  const inner = tie('stack');
  const attach = call('attachIterator', inner, of('a', 'b', 'c', 'd', 'e', null));
  return {
    stack: fc.oneof(
      { maxDepth: 3 },
      often(4, make('ArrayIterator', [fc.oneof(list(item, 7), keyed(item))])),
      often(4, make('Plain', [list(item, 7)])),
      make('EmptyIterator', []),
      walk,
      make('IteratorIterator', [inner]),
      make('Short', [inner]),
      often(2, make('CallbackFilterIterator', [inner, callback])),
      make('RegexIterator', [inner, regex, int(0, 4), int(0, 3)], replacement),
      often(2, make('LimitIterator', [inner, of(0, 0, 1, 2), of(-1, 1, 2, 4)])),
      often(
        2,
        make('CachingIterator', [inner.map(quietIfCached), cachingFlags]).filter(hasScalarKeys),
      ),
      make('LimitIterator', [make('InfiniteIterator', [inner]), int(0, 3), int(1, 9)]),
      make('NoRewindIterator', [inner.map(quiet)]),
      often(2, make('AppendIterator', [], list(call('append', inner.map(quietIfCached)), 3))),
      often(2, make('MultipleIterator', [int(0, 3)], list(attach, 3))),
    ),
  };
}).stack;

const moves = [
  often(2, call('foreach')),
  often(2, call('values', int(1, 12))),
  often(6, anyOf('rewind valid current key next next')),
];

const check = (iterator, extras, count) =>
  agree(
    'iterators',
    run,
    fc.record({ stack: iterator, calls: list(fc.oneof(...moves, ...extras), 12) }),
    count,
  );

test('stacks of iterators give the results and make the calls that PHP does', () =>
  check(
    stack,
    [
      often(3, anyOf('hasNext toString getCache getPosition getIteratorIndex')),
      call('seek', int(0, 4)),
    ],
    3000,
  ));

test('tree walks give the results and call the hooks that PHP does', () =>
  check(
    walk,
    [
      often(3, anyOf('getDepth getMaxDepth getPrefix getEntry getPostfix getSubIterator')),
      call('setMaxDepth', int(-2, 2)),
      call('getSubIterator', int(-1, 3)),
    ],
    2000,
  ));

test('sources may be appended at any time, as in PHP', () => {
  const part = fc.oneof(make('Plain', [list(item, 2)]), make('ArrayIterator', [list(item, 2)]));
  const extras = [often(4, call('append', part)), anyOf('getIteratorIndex getInnerIterator')];
  return check(make('AppendIterator', []), extras, 400);
});

test("a caching iterator's flags and cache behave as in PHP", () => {
  const extras = [
    often(2, call('setFlags', fc.oneof(cachingFlags, of(3, 6)))),
    often(3, anyOf('getFlags getCache count toString')),
    fc.tuple(of('offsetExists', 'offsetUnset'), of('k0', 'k1', 'x')),
    call('offsetSet', of('k0', 'x'), item),
  ];
  return check(
    make('CachingIterator', [make('Plain', [list(item, 4)]), cachingFlags]),
    extras,
    300,
  );
});

test.each([
  ['GET_MATCH', 1, [0, 256, 512, 768]],
  ['ALL_MATCHES', 2, [0, 1, 2, 257, 258, 513, 514, 770]],
  ['SPLIT', 3, [0, 1, 2, 3, 4, 5, 6, 7]],
])('%s follows the preg flags as in PHP', (_, mode, pregFlags) => {
  const source = make('ArrayIterator', [list(item, 7)]);
  return check(
    make('RegexIterator', [source, regex, of(mode), int(0, 3), of(...pregFlags)]),
    [],
    150,
  );
});
