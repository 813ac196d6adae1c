import { PassThrough } from 'node:stream';
import { observersOf, Query, Subject } from 'spl-ts';
import { expect, test } from 'vitest';

const tick = () => new Promise((resolve) => setTimeout(resolve));

/** A source whose reads the test answers by hand. */
function manual() {
  return {
    reads: [],
    closes: 0,
    next() {
      return new Promise((give, fail) => this.reads.push({ give, fail }));
    },
    async return() {
      this.closes++;
      return { done: true };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

test('gives the events of subjects as they arrive, and detaches', async () => {
  const [a, b] = [new Subject(), new Subject()];
  const all = Query.merge(a, b).take(4).toArray();
  for (const [i, subject] of [b, a, a, b].entries()) {
    subject.notify(i);
    await tick();
  }
  expect([await all, observersOf(a), observersOf(b)]).toEqual([[0, 1, 2, 3], [], []]);
});

test('ends when all have ended, and loses nothing', async () => {
  async function* count(from, to) {
    while (from < to) yield from++;
  }
  const merged = Query.merge(
    () => count(0, 3),
    [],
    Query.fromAsync(() => count(3, 9)),
    [9],
  );
  expect((await merged.toArray()).sort()).toEqual([...Array(10).keys()]);
  expect([await merged.count(), await Query.merge().toArray()]).toEqual([10, []]);
});

test('a slow reader makes it ask each source for one element ahead, at most', async () => {
  const sources = [manual(), manual(), manual()];
  const values = Query.merge(...sources).values();
  const first = values.next();
  await tick();
  for (const i of [2, 0, 1]) sources[i].reads[0].give({ value: i });
  await tick();
  expect(sources.map(({ reads }) => reads.length)).toEqual([1, 1, 1]);
  const results = [await first, await values.next(), await values.next()];
  expect(results.map(({ value }) => value)).toEqual([2, 0, 1]);
  await values.return();
  expect(sources.map(({ closes }) => closes)).toEqual([1, 1, 1]);
});

test('an error closes the others, whose own failures are handled', async () => {
  const sources = [manual(), manual(), manual()];
  sources[2].return = () => Promise.reject(new Error('In closing'));
  const all = Query.merge(...sources).toArray();
  await tick();
  sources[0].reads[0].fail('first');
  await expect(all).rejects.toBe('first');
  sources[1].reads[0].fail('late');
  await tick();
  expect(sources[1].closes).toBe(1);
});

test("a step's rejection in one source fails the whole", async () => {
  const subject = new Subject();
  const failing = Query.fromAsync([1]).tap(() => Promise.reject('failed'));
  await expect(Query.merge(subject, failing).toArray()).rejects.toBe('failed');
  expect(observersOf(subject)).toEqual([]);
});

test('a source that has ended is closed at once', async () => {
  const [brief, lasting] = [new Subject(), new Subject()];
  const all = Query.merge(Query.fromAsync(brief).take(1), lasting).take(2).toArray();
  brief.notify(1);
  await tick();
  expect(observersOf(brief)).toEqual([]);
  lasting.notify(2);
  expect(await all).toEqual([1, 2]);
});

test('a source that cannot be opened closes those before it', async () => {
  const subject = new Subject();
  await expect(Query.merge(subject, () => JSON.parse('')).first()).rejects.toThrow(SyntaxError);
  expect(observersOf(subject)).toEqual([]);
  expect(() => Query.merge(subject, 5)).toThrow(TypeError);
});

test('an early end closes streams that are idle', async () => {
  let cancels = 0;
  const streams = [new PassThrough(), new ReadableStream({ cancel: () => void cancels++ })];
  const late = Query.fromAsync([1]).tap(tick);
  expect(await Query.merge(...streams, late).first()).toBe(1);
  expect([streams[0].destroyed, cancels, streams[1].locked]).toEqual([true, 1, false]);
});

test('a web stream gives all its chunks, or its error, and is released', async () => {
  const whole = new Blob(['ab']).stream();
  const failing = new ReadableStream({ pull: (controller) => controller.error('broken') });
  expect(await Query.merge(whole).sum((chunk) => chunk.length)).toBe(2);
  await expect(Query.merge(failing).first()).rejects.toBe('broken');
  expect([whole.locked, failing.locked]).toEqual([false, false]);
});
