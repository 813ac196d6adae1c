import { observersOf, Query, Subject } from 'spl-ts';
import { describe, expect, test } from 'vitest';

describe.each(['attach', 'subscribe', 'on'])('%s', (method) => {
  const keyed = (keys, observers) => new Map(keys.map((key, i) => [key, observers[i]]));

  test.each([
    ['an array', (all, add) => all.forEach(add)],
    ['a Set', (all, add) => new Set(all).forEach(add)],
    ['a Map with any keys', (all, add) => keyed([404, true, ['a']], all).forEach(add)],
    ['Array.from', (all, add) => Array.from(all, add)],
    ['a query', (all, add) => Query.from(all).forEach(add)],
    ['a query with numbers', (all, add) => Query.from(keyed([404, -1, 0.5], all)).forEach(add)],
    ['a query with names', (all, add) => Query.from(keyed(['a', 'b', 'c'], all)).forEach(add)],
  ])('serves as the callback of %s', (_, addAll) => {
    const subject = new Subject();
    const heard = [];
    const observers = [1, 2, 3].map((n) => () => heard.push(n));
    addAll(observers, subject[method].bind(subject));
    subject.notify();
    subject.notify();
    expect(heard).toEqual([1, 2, 3, 1, 2, 3]);
  });

  test('takes `false` for no options, as from `isBrief && { once: true }`', () => {
    const subject = new Subject();
    subject[method](() => {}, false);
    subject.notify();
    expect(observersOf(subject)).toHaveLength(1);
  });

  test('takes a bare signal for { signal }', () => {
    const subject = new Subject();
    const controller = new AbortController();
    subject[method](() => {}, controller.signal);
    expect(observersOf(subject)).toHaveLength(1);
    controller.abort();
    subject[method](() => {}, controller.signal);
    expect(observersOf(subject)).toEqual([]);
  });
});

test('waitFor and events take a bare signal for { signal }', async () => {
  const subject = new Subject();
  const controller = new AbortController();
  const waits = [subject.waitFor(controller.signal), subject.events(controller.signal).next()];
  controller.abort('over');
  expect((await Promise.allSettled(waits)).map(({ reason }) => reason)).toEqual(['over', 'over']);
});
