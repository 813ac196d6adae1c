import { DISPOSE, hasCursor, hasLoops, indexed, is, same, stepThrough, throws } from './support.js';

const ABC = indexed(...'abc');

export default {
  "a user's iterator gets loops and a clone"({ AbstractIterator }) {
    class Letters extends AbstractIterator {
      at = 0;
      rewind() {
        this.at = 0;
      }
      valid() {
        return this.at < 3;
      }
      current() {
        return 'abc'[this.at];
      }
      key() {
        return this.at;
      }
      next() {
        this.at++;
      }
    }
    const letters = new Letters();
    letters.next();
    const copy = letters.clone();
    hasLoops(letters, ABC);
    is([copy.current(), copy[Symbol.toStringTag]], ['b', 'Letters']);
  },

  'a plain wrapper'({ IteratorIterator, ArrayIterator }) {
    const inner = new ArrayIterator([...'abc']);
    const wrapper = new IteratorIterator(inner);
    hasCursor(wrapper, ABC);
    same(wrapper.getInnerIterator(), inner);
    is(
      stepThrough(wrapper, () => wrapper.getIndex()),
      [0, 1, 2],
    );
    throws(() => wrapper.clone(), /Cannot clone/);
  },

  'an append iterator'({ AppendIterator }) {
    const all = new AppendIterator();
    for (const source of [['a'], [], ['b', 'c']]) all.append(source);
    hasCursor(all, [
      [0, 'a'],
      [0, 'b'],
      [1, 'c'],
    ]);
    const look = () => all.getIteratorIndex() + all.getInnerIterator().current();
    is([stepThrough(all, look), all.getArrayIterator().count()], [['0a', '2b', '2c'], 3]);
  },

  'a caching iterator'({ CachingIterator: Caching }) {
    const caching = new Caching([...'abc'], Caching.FULL_CACHE | Caching.TOSTRING_USE_KEY);
    hasCursor(caching, ABC);
    const look = () => `${caching.toString()} ${caching.getIndex()} ${caching.hasNext()}`;
    is(stepThrough(caching, look), ['0 0 true', '1 1 true', '2 2 false']);
    caching.offsetSet(5, 'x');
    caching.offsetUnset(0);
    is(
      [...caching.getCache()],
      [
        [1, 'b'],
        [2, 'c'],
        [5, 'x'],
      ],
    );
    is([caching.count(), caching.offsetGet(5), caching.offsetExists(0)], [3, 'x', false]);
    caching.setFlags(Caching.TOSTRING_USE_KEY);
    is(caching.getFlags(), 2);
    throws(() => caching.getCache(), { name: 'BadMethodCallException' });
  },

  filters({ FilterIterator, CallbackFilterIterator }) {
    class NotB extends FilterIterator {
      accept() {
        return this.current() !== 'b';
      }
    }
    hasCursor(new NotB([...'bac']), [
      [1, 'a'],
      [2, 'c'],
    ]);
    const filter = new CallbackFilterIterator(
      [...'abc'],
      (value, key) => value === 'a' || key === 2,
    );
    is(
      stepThrough(filter, () => [filter.current(), filter.accept()]),
      [
        ['a', true],
        ['c', true],
      ],
    );
  },

  'a limit iterator'({ LimitIterator }) {
    const limit = new LimitIterator([...'abcd'], 1, 2);
    hasCursor(limit, ABC.slice(1));
    is([limit.seek(2), limit.current(), limit.getPosition(), limit.getIndex()], [2, 'c', 2, 1]);
    throws(() => limit.seek(0), { name: 'OutOfBoundsException' });
    throws(() => limit.seek(3), { name: 'OutOfBoundsException' });
  },

  'an empty iterator'({ EmptyIterator }) {
    const empty = new EmptyIterator();
    is([empty.rewind(), empty.next(), empty.valid()], [undefined, undefined, false]);
    throws(() => empty.current(), { name: 'BadMethodCallException' });
    throws(() => empty.key(), { name: 'BadMethodCallException' });
  },

  'iterators that repeat, and one that never does'(spl) {
    const endless = new spl.InfiniteIterator(['a', 'b']);
    const look = () => endless.current() + endless.getCurrentIteration();
    is(stepThrough(endless, look, 3), ['a0', 'b0', 'a1']);
    is(stepThrough(endless, look, 1), ['a0']);
    const rounds = [];
    const repeat = new spl.RepeatIterator(['a'], 3, (done) => rounds.push(done));
    hasCursor(repeat, Array(3).fill([0, 'a']));
    is(rounds, [1, 2, 1, 2]);
    const once = new spl.NoRewindIterator(new spl.ArrayIterator([...'abc']));
    is([stepThrough(once, undefined, 1), once.rewind()], [ABC.slice(0, 1), undefined]);
    is(stepThrough(once), ABC.slice(1));
  },

  'a multiple iterator'({ MultipleIterator: Multiple }) {
    const [long, short] = [['a', 'b'], [1]];
    const both = new Multiple(Multiple.MIT_NEED_ANY | Multiple.MIT_KEYS_ASSOC);
    same(both.attachIterator(long, 'x').attachIterator(short, 'y', 0), both);
    hasCursor(both, [
      [
        { x: 0, y: 0 },
        { x: 'a', y: 1 },
      ],
      [
        { x: 1, y: undefined },
        { x: 'b', y: 0 },
      ],
    ]);
    both.setFlags(Multiple.MIT_NEED_ALL);
    const copy = both.clone();
    both.detachIterator(short);
    is([both.getFlags(), both.countIterators(), [...copy]], [1, 1, [['a', 1]]]);
    is([both.containsIterator(long), both.containsIterator(short)], [true, false]);
  },

  'a regex iterator'({ RegexIterator: Regex, PREG_SPLIT_NO_EMPTY }) {
    const source = new Map([
      ['k1m2', '1a'],
      ['k', 'b2'],
    ]);
    const regex = new Regex(source, /\d/, Regex.SPLIT, Regex.USE_KEY, PREG_SPLIT_NO_EMPTY);
    const settings = () => [regex.getMode(), regex.getFlags(), regex.getPregFlags()];
    is([[...regex], settings(), regex.getRegex()], [[['k', 'm']], [3, 1, 1], /\d/]);
    regex.setFlags(0);
    regex.setPregFlags(0);
    is(
      [...regex],
      [
        ['', 'a'],
        ['b', ''],
      ],
    );
    regex.setMode(Regex.REPLACE);
    regex.replacement = '<$&>';
    is(
      [[...regex], settings()],
      [
        ['<1>a', 'b<2>'],
        [4, 0, 0],
      ],
    );
    const inverted = new Regex(source, /a/, Regex.MATCH, Regex.INVERT_MATCH);
    is(
      stepThrough(inverted, () => [inverted.current(), inverted.accept()]),
      [['b2', true]],
    );
  },

  'iterators that make their own values'({
    CounterIterator,
    CallbackGeneratorIterator: Generator,
  }) {
    const counter = new CounterIterator(6, 0, -2);
    const generator = new Generator((key) => (key < 3 ? 6 - 2 * key : Generator.END));
    for (const iterator of [counter, generator]) {
      hasCursor(iterator, indexed(6, 4, 2));
      iterator.rewind();
      iterator.next();
      const copy = iterator.clone();
      iterator.next();
      is([copy.current(), iterator.current()], [4, 2]);
    }
  },

  'iterators that look ahead and behind'(spl) {
    const ahead = new spl.LookaheadIterator(['a', 'b']);
    hasCursor(ahead, indexed('a', 'b'));
    const next = () => [ahead.getIndex(), ahead.hasNext(), ahead.getNext()];
    is(stepThrough(ahead, next), [
      [0, true, 'b'],
      [1, false, undefined],
    ]);
    const behind = new spl.LookbehindIterator(['a', 'b']);
    hasCursor(behind, indexed('a', 'b'));
    const previous = () => [behind.hasPrevious(), behind.getPrevious()];
    is(stepThrough(behind, previous), [
      [false, undefined],
      [true, 'a'],
    ]);
    const buffer = new spl.BufferIterator([...'abc'], 2);
    hasCursor(buffer, ABC);
    stepThrough(buffer, undefined, 2);
    is(buffer.hasPrevious(), true);
    buffer.previous();
    is([buffer.current(), buffer.getIndex(), buffer.hasPrevious()], ['b', 1, false]);
  },

  'iterators that map, count, sum up and swap their source'(spl) {
    hasCursor(new spl.MapIterator(['a', 'b'], (value, key) => value + key), indexed('a0', 'b1'));
    const countable = new spl.CountableIterator(['a', 'b'].values());
    is([countable.count(), [...countable]], [2, ['a', 'b']]);

    function joiner(text = '') {
      return { update: (more) => (text += more), digest: () => text };
    }
    const sums = new spl.ChecksumIterator(['a', 'b'], joiner, (value, key) => key + value);
    hasCursor(sums, indexed('a', 'b'));
    is(
      [stepThrough(sums, () => sums.getChecksum()), sums.getTotalChecksum()],
      [['0a', '1b'], '0a1b'],
    );

    const replaceable = new spl.ReplaceableIterator(['x']);
    hasCursor(replaceable, indexed('x'));
    replaceable.setInnerIterator([...'abc']);
    hasCursor(replaceable, ABC);
  },

  'a memoize iterator rewinds a generator, and closes it'({ MemoizeIterator, ArrayIterator }) {
    let closes = 0;
    function* letters() {
      try {
        yield* 'abc';
      } finally {
        closes++;
      }
    }
    const memo = new MemoizeIterator(letters());
    hasCursor(memo, ABC);
    throws(() => memo.clone(), /Cannot clone/);
    for (const method of ['close', DISPOSE]) {
      closes = 0;
      const open = new MemoizeIterator(letters());
      stepThrough(open, undefined, 1);
      is(closes, 0);
      open[method]();
      is(closes, 1);
    }
    const inner = new ArrayIterator();
    same(new MemoizeIterator(inner).getInnerIterator(), inner);
  },
};
