import { collect, hasCursor, hasLoops, indexed, is, nextTurn, rejects } from './support.js';

const SOURCE = { a: 3, b: 0, c: 2, d: 3 };
const isOdd = (n) => n % 2 === 1;
const add = (a, b) => a + b;
const negate = (n) => -n;

/** A step, its arguments, and the keys and values that it gives from `SOURCE`. */
const STEPS = [
  ['filter', [], 'a:3 c:2 d:3'],
  ['filter', [(_, key) => key > 'b'], 'c:2 d:3'],
  ['where', [], 'a:3 c:2 d:3'],
  ['where', [isOdd], 'a:3 d:3'],
  ['map', [add], 'a:3a b:0b c:2c d:3d'],
  ['select', [add], 'a:3a b:0b c:2c d:3d'],
  ['flatMap', [(n, key) => (isOdd(n) ? [key, n] : null)], '0:a 1:3 0:d 1:3'],
  ['scan', [add], 'a:3 b:3 c:5 d:8'],
  ['scan', [add, 10], 'a:13 b:13 c:15 d:18'],
  ['limit', [2], 'a:3 b:0'],
  ['take', [3], 'a:3 b:0 c:2'],
  ['take', [0], ''],
  ['skip', [3], 'd:3'],
  ['drop', [2], 'c:2 d:3'],
  ['takeWhile', [isOdd], 'a:3'],
  ['dropWhile', [isOdd], 'b:0 c:2 d:3'],
  ['step', [3], 'a:3 d:3'],
  ['pick', [[2, 0]], 'a:3 c:2'],
  ['chunk', [3], '0:3,0,2 1:3'],
  ['window', [3], '0:3,0,2 1:0,2,3'],
  ['flip', [], '3:a 0:b 2:c 3:d'],
  ['mapKeys', [add], '3a:3 0b:0 2c:2 3d:3'],
  ['reindex', [], '0:3 1:0 2:2 3:3'],
  ['toKeys', [], '0:a 1:b 2:c 3:d'],
  ['combine', [['x', 'y']], '3:x 0:y'],
  ['concat', [[7], [8]], 'a:3 b:0 c:2 d:3 0:7 0:8'],
  [
    'zip',
    [
      [7, 8],
      [5, 6, 4],
    ],
    'a:3,7,5 b:0,8,6',
  ],
  ['interleave', [[7, 8]], 'a:3 0:7 b:0 1:8 c:2 d:3'],
  ['unique', [], 'a:3 b:0 c:2'],
  ['unique', [isOdd], 'a:3 b:0'],
  ['diff', [[2]], 'a:3 b:0 d:3'],
  ['diff', [[2], isOdd], 'a:3 d:3'],
  ['intersect', [[3]], 'a:3 d:3'],
  ['intersect', [[2], isOdd], 'b:0 c:2'],
  ['sort', [], 'b:0 c:2 a:3 d:3'],
  ['sort', [(a, b) => b - a], 'a:3 d:3 c:2 b:0'],
  ['sortBy', [isOdd], 'b:0 c:2 a:3 d:3'],
  ['reverse', [], 'd:3 c:2 b:0 a:3'],
  ['repeat', [2], 'a:3 b:0 c:2 d:3 a:3 b:0 c:2 d:3'],
];

/** A method that ends a query, its arguments, and its result from `SOURCE` and from nothing. */
const ENDS = [
  ['toArray', [], [3, 0, 2, 3], []],
  ['toMap', [], new Map(Object.entries(SOURCE)), new Map()],
  ['toObject', [], SOURCE, {}],
  ['toSet', [], new Set([3, 0, 2]), new Set()],
  ['join', [], '3,0,2,3', ''],
  ['join', ['-'], '3-0-2-3', ''],
  ['reduce', [add], 8, undefined],
  ['reduce', [(total, _, key) => total + key, '>'], '>abcd', '>'],
  ['count', [], 4, 0],
  ['first', [], 3, undefined],
  ['first', [(n) => n < 3], 0, undefined],
  ['find', [(_, key) => key === 'c'], 2, undefined],
  ['last', [], 3, undefined],
  ['last', [(n) => n < 3], 2, undefined],
  ['some', [isOdd], true, false],
  ['every', [isOdd], false, true],
  [
    'partition',
    [isOdd],
    [
      [3, 3],
      [0, 2],
    ],
    [[], []],
  ],
  [
    'keyBy',
    [isOdd],
    new Map([
      [true, 3],
      [false, 2],
    ]),
    new Map(),
  ],
  [
    'groupBy',
    [isOdd],
    new Map([
      [true, [3, 3]],
      [false, [0, 2]],
    ]),
    new Map(),
  ],
  [
    'countBy',
    [(n) => n > 0],
    new Map([
      [true, 3],
      [false, 1],
    ]),
    new Map(),
  ],
  ['sum', [], 8, 0],
  ['sum', [negate], -8, 0],
  ['product', [], 0, 1],
  ['average', [], 2, undefined],
  ['average', [negate], -2, undefined],
  ['min', [], 0, undefined],
  ['min', [negate], 3, undefined],
  ['max', [], 3, undefined],
  ['max', [negate], 0, undefined],
];

/** A case that runs on a synchronous query, and then on an async one. */
const onBothKinds = (check) => async (spl) => {
  await check((source) => spl.Query.from(source));
  await check((source) => spl.Query.from(source).toAsync());
};

const sample = () => new Map(Object.entries(SOURCE));

const stepCases = STEPS.map(([step, args, expected]) => [
  `${step} gives "${expected}"`,
  onBothKinds(async (from) => {
    const query = from(sample())[step](...args);
    const run = async () =>
      (await collect(query.entries())).map((entry) => entry.join(':')).join(' ');
    is([await run(), await run()], [expected, expected]);
  }),
]);

const endCases = ENDS.map(([end, args, expected, ifEmpty]) => [
  `${end} with ${args.length} arguments`,
  onBothKinds(async (from) => {
    is([await from(sample())[end](...args), await from([])[end](...args)], [expected, ifEmpty]);
  }),
]);

export default {
  ...Object.fromEntries([...stepCases, ...endCases]),

  'shuffle and sample draw from the given generator': onBothKinds(async (from) => {
    const numbers = from([...Array(30).keys()]);
    const fixed = () => 0.3;
    const shuffled = await numbers.shuffle(fixed).toArray();
    is(await numbers.shuffle(fixed).toArray(), shuffled);
    is([shuffled.length, new Set(shuffled).size], [30, 30]);
    const drawn = await numbers.sample(20, fixed).toArray();
    is([new Set(drawn).size, await numbers.sample(20, fixed).toArray()], [20, drawn]);
  }),

  'cycle, cloned and product': onBothKinds(async (from) => {
    is(await from([1, 2]).cycle().take(5).toArray(), [1, 2, 1, 2, 1]);
    const original = { n: 1 };
    const [copy] = await from([original]).cloned().toArray();
    is([copy, copy === original, await from([2, 3, 4]).product()], [original, false, 24]);
  }),

  'tap and forEach see each element, and memoize runs it once': onBothKinds(async (from) => {
    const log = [];
    const query = from(['a', 'b'])
      .tap((value, key) => log.push(value + key))
      .memoize();
    is(await query.forEach((value, key) => void log.push(key + value)), undefined);
    is(
      [await query.toArray(), log],
      [
        ['a', 'b'],
        ['a0', '0a', 'b1', '1b'],
      ],
    );
  }),

  async 'queries come from any source, and can be looped over'({ Query }) {
    const query = Query.fromEntries([
      ['k', 1],
      ['k', 2],
    ]);
    hasLoops(query, [
      ['k', 1],
      ['k', 2],
    ]);
    hasCursor(Query.from('ab').getIterator(), indexed('a', 'b'));
    is(Query.from(null).toArray(), []);
    const later = Query.fromAsync(async function* () {
      yield* 'ab';
    }).toAsync();
    is(
      [await collect(later), await collect(later.values())],
      [
        ['a', 'b'],
        ['a', 'b'],
      ],
    );
    is(await collect(later.keys()), [0, 1]);
    is([query[Symbol.toStringTag], later[Symbol.toStringTag]], ['Query', 'AsyncQuery']);
  },

  async 'mapAsync keeps to its options'({ Query }) {
    /** The results, and how many calls had begun when the first and slowest one ended. */
    async function run(options) {
      let begun = 0;
      async function call(n) {
        begun++;
        if (n > 0) return n;
        for (let turn = 0; turn < 10; turn++) await nextTurn();
        return `after ${begun}`;
      }
      return Query.fromAsync([0, 1, 2, 3]).mapAsync(call, options).toArray();
    }
    is(await run(), ['after 1', 1, 2, 3]);
    is(await run({ concurrency: 2 }), ['after 2', 1, 2, 3]);
    is(await run({ concurrency: 2, backpressure: 3 }), ['after 3', 1, 2, 3]);
    is(await run({ concurrency: 2, ordered: false }), [1, 2, 3, 'after 4']);
    await rejects(run({ signal: AbortSignal.abort(new Error('stop')) }), /stop/);
  },
};
