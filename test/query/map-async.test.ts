import { getEventListeners } from 'node:events';
import { Query, ValueError } from 'spl-ts';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { tracked } from '../support/sources.js';

const never = () => new Promise(() => {});
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms, ms));

afterEach(() => void vi.useRealTimers());

describe('with ordered: false', () => {
  const options = { concurrency: 2, ordered: false };

  test('results come as they are ready, under their own keys, and free their place', async () => {
    vi.useFakeTimers();
    const run = Query.fromAsync([50, 10, 20, 30]).mapAsync(pause, options).toMap();
    await vi.runAllTimersAsync();
    expect([...(await run)].join(' ')).toBe('1,10 2,20 0,50 3,30');
  });

  test('a failure does not wait for an earlier call', async () => {
    const source = tracked();
    const call = (n) => (n === 1 ? never() : Promise.reject(n));
    await expect(Query.fromAsync(source).mapAsync(call, options).count()).rejects.toBe(2);
    expect([source.pulls, source.closes]).toEqual([2, 1]);
  });

  test("the source's failure comes after the calls under way", async () => {
    async function* failing() {
      yield 5;
      throw 'broken';
    }
    const seen = [];
    const query = Query.fromAsync(failing).mapAsync(pause, options);
    await expect(query.forEach((n) => seen.push(n))).rejects.toBe('broken');
    expect(seen).toEqual([5]);
  });
});

describe.each([true, false])('with a signal, and ordered: %s', (ordered) => {
  function start(source, call) {
    const controller = new AbortController();
    const { signal } = controller;
    return {
      query: Query.fromAsync(source).mapAsync(call, { concurrency: 3, ordered, signal }),
      abort: () => controller.abort('stop'),
      listeners: () => getEventListeners(signal, 'abort').length,
    };
  }

  test('an abort does not wait for calls, whose failures are dropped', async () => {
    const source = tracked();
    const rejects = [];
    const { query, abort, listeners } = start(
      source,
      () => new Promise((_, no) => rejects.push(no)),
    );
    const run = query.count();
    abort();
    await expect(run).rejects.toBe('stop');
    for (const reject of rejects) reject(new Error('late'));
    await pause(0);
    expect([rejects.length, source.closes, listeners()]).toEqual([3, 1, 0]);
  });

  test('an abort does not wait for an idle source', async () => {
    vi.useFakeTimers();
    const iterator = { next: never, return: vi.fn(never) };
    const { query, abort, listeners } = start({ [Symbol.asyncIterator]: () => iterator }, Number);
    const run = query.count();
    await vi.advanceTimersByTimeAsync(0);
    abort();
    await expect(run).rejects.toBe('stop');
    expect([iterator.return.mock.calls.length, listeners()]).toEqual([1, 0]);
  });

  test('one that is aborted already reads nothing', async () => {
    const source = tracked();
    const { query, abort, listeners } = start(source, Number);
    abort();
    await expect(query.count()).rejects.toBe('stop');
    expect([source.pulls, source.closes, listeners()]).toEqual([0, 1, 0]);
  });

  test('a call that aborts is the last', async () => {
    const source = tracked();
    const { query, abort } = start(source, () => abort());
    await expect(query.count()).rejects.toBe('stop');
    expect([source.pulls, source.closes]).toEqual([1, 1]);
  });

  test('a source that aborts is closed, and its element starts no call', async () => {
    const [call, closed] = [vi.fn(), vi.fn()];
    const { query, abort } = start(function* () {
      try {
        yield abort();
      } finally {
        closed();
      }
    }, call);
    await expect(query.count()).rejects.toBe('stop');
    expect([call.mock.calls.length, closed.mock.calls.length]).toEqual([0, 1]);
  });

  test('an abort closes the source while nobody is reading', async () => {
    const source = tracked();
    const { query, abort, listeners } = start(source, Number);
    const values = query.values();
    await values.next();
    abort();
    await pause(0);
    expect([source.closes, listeners()]).toEqual([1, 0]);
    await expect(values.next()).rejects.toBe('stop');
  });

  test('no listener is left, however a run ends', async () => {
    const { query, listeners } = start([1, 2], Number);
    expect([await query.sum(), await query.first()]).toEqual([3, 1]);
    await expect(query.forEach((n) => n.missing())).rejects.toThrow(TypeError);
    expect(listeners()).toBe(0);
  });
});

test.each([{ ordered: 'no' }, { signal: new AbortController() }])('%o is refused', (options) => {
  expect(() => Query.fromAsync([]).mapAsync(Number, options)).toThrow(TypeError);
});

test.each([[4], [0], ['4'], [true], [false], [[4]], [() => 4]])(
  '%o in place of the options is refused',
  (options) => {
    const call = () => Query.fromAsync([]).mapAsync(Number, options);
    expect(call).toThrow(TypeError);
    expect(call).toThrow(/^Options must be an object, got /);
  },
);

test.each([undefined, null, {}])('%o stands for the default options', async (options) => {
  expect(await Query.fromAsync(['1']).mapAsync(Number, options).toArray()).toEqual([1]);
});

describe.each([true, false])('with ordered: %s', (ordered) => {
  test.each([1, 700, Infinity])(
    'a concurrency of %d gives each result once',
    async (concurrency) => {
      const numbers = Array.from({ length: 2000 }, (_, i) => i);
      let running = 0;
      let most = 0;
      const call = async (n) => {
        most = Math.max(most, ++running);
        for (let turns = (n * 7) % 5; turns >= 0; turns--) await null;
        running--;
        return n;
      };
      const results = await Query.fromAsync(numbers)
        .mapAsync(call, { concurrency, ordered })
        .toArray();
      expect(ordered ? results : results.sort((a, b) => a - b)).toEqual(numbers);
      expect(most).toBe(Math.min(concurrency, numbers.length));
    },
  );
});

describe('with backpressure', () => {
  test.each([
    [undefined, 2],
    [2, 2],
    [5, 5],
    [Infinity, 9],
  ])('of %s, %i calls start while the first is slow', async (backpressure, expected) => {
    vi.useFakeTimers();
    const calls = { started: 0, running: 0, most: 0 };
    const call = async (n) => {
      calls.started++;
      calls.most = Math.max(calls.most, ++calls.running);
      await pause(n === 1 ? 100 : 1);
      calls.running--;
      return n;
    };
    const run = Query.fromAsync(tracked(9))
      .mapAsync(call, { concurrency: 2, backpressure })
      .join('');
    await vi.advanceTimersByTimeAsync(99);
    expect(calls.started).toBe(expected);
    await vi.runAllTimersAsync();
    expect([await run, calls.most]).toEqual(['123456789', 2]);
  });

  test.each([true, false])(
    'calls go on while the reader is busy (ordered: %s)',
    async (ordered) => {
      vi.useFakeTimers();
      async function* delays() {
        for (;;) yield await pause(1);
      }
      const call = vi.fn(pause);
      void Query.fromAsync(delays).mapAsync(call, { backpressure: 4, ordered }).forEach(never);
      await vi.advanceTimersByTimeAsync(100);
      // One result is with the reader, and four wait.
      expect(call).toHaveBeenCalledTimes(5);
    },
  );

  test.each(['an early exit', 'a failure', 'an abort'])('no call starts after %s', async (end) => {
    vi.useFakeTimers();
    const controller = new AbortController();
    const options = { concurrency: 2, backpressure: Infinity, signal: controller.signal };
    const call = vi.fn(async (n) => {
      await pause(n * 10);
      if (end === 'a failure') throw 'broken';
      if (end === 'an abort') controller.abort();
    });
    const source = tracked(50);
    const run = Query.fromAsync(source).mapAsync(call, options).first().catch(String);
    await vi.runAllTimersAsync();
    await run;
    // The first call's place is taken before its result is read.
    expect([call.mock.calls.length, source.closes]).toEqual([end === 'an early exit' ? 3 : 2, 1]);
  });

  test("the source's failure comes after the results that wait", async () => {
    function* failing() {
      yield* [5, 1, 1];
      throw 'broken';
    }
    const seen = [];
    const query = Query.fromAsync(failing).mapAsync(pause, { concurrency: 2, backpressure: 9 });
    await expect(query.forEach((n) => seen.push(n))).rejects.toBe('broken');
    expect(seen).toEqual([5, 1, 1]);
  });

  test.each([
    [{ concurrency: 3, backpressure: 2 }, ValueError],
    [{ concurrency: Infinity, backpressure: 2 }, ValueError],
    [{ backpressure: 0 }, ValueError],
    [{ backpressure: 1.5 }, TypeError],
    [{ backpressure: '4' }, TypeError],
  ])('%o fails when the step is built', (options, error) => {
    const build = () => Query.fromAsync([]).mapAsync(pause, options);
    expect(build).toThrow(error);
    expect(build).toThrow(/^Backpressure must be/);
  });
});

test('mapAsync serves as the callback of an array, and takes a bare signal', async () => {
  const query = Query.fromAsync([1]);
  const firsts = [String, Boolean].map(query.mapAsync, query).map((mapped) => mapped.first());
  expect(await Promise.all(firsts)).toEqual(['1', true]);
  await expect(query.mapAsync(String, AbortSignal.abort('over')).first()).rejects.toBe('over');
});
