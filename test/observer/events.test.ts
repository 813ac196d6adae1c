import { EventEmitter, getEventListeners } from 'node:events';
import { inspect } from 'node:util';
import { observersOf, OverflowException, Query, SplQueue, Subject, SubjectTrait } from 'spl-ts';
import { describe, expect, test } from 'vitest';

test('on() passes the event alone, and both ways out work with `using`', () => {
  const subject = new Subject();
  const calls = [];
  {
    using _first = subject.on((...args) => calls.push(args), { priority: -1 });
    using _second = subject.subscribe(() => calls.push('observer'));
    subject.notify(1);
  }
  subject.notify(2);
  expect(calls).toEqual(['observer', [1]]);
  expect(() => subject.on({})).toThrow('Listener must be a function');
});

describe('waitFor', () => {
  test('gives the first event that passes, and lets go', async () => {
    const subject = new Subject();
    const { signal } = new AbortController();
    const even = subject.waitFor({ signal, filter: (n) => n % 2 === 0 });
    for (const n of [1, 2, 4]) subject.notify(n);
    expect([await even, observersOf(subject).length, getEventListeners(signal, 'abort')]).toEqual([
      2,
      0,
      [],
    ]);
  });

  test("rejects with a signal's reason, a filter's error, or for an async filter", async () => {
    const subject = new Subject();
    const controller = new AbortController();
    const waits = [
      subject.waitFor({ signal: AbortSignal.abort('early') }),
      subject.waitFor({ signal: controller.signal }),
      subject.waitFor({ filter: () => JSON.parse('') }),
      subject.waitFor({ filter: async () => JSON.parse('') }),
    ];
    controller.abort('late');
    subject.notify();
    const reasons = (await Promise.allSettled(waits)).map(({ reason }) => reason.name ?? reason);
    expect([reasons, observersOf(subject).length]).toEqual([
      ['early', 'late', 'SyntaxError', 'TypeError'],
      0,
    ]);
  });
});

describe('events', () => {
  test('listens from the call on, and detaches when its loop ends', async () => {
    const subject = new Subject();
    const events = subject.events();
    subject.notify(1);
    setTimeout(() => subject.notify(2));
    const seen = [];
    for await (const event of events) if (seen.push(event) === 2) break;
    expect([seen, observersOf(subject).length]).toEqual([[1, 2], 0]);
  });

  test('answers waiting calls in order, and ends them on return()', async () => {
    const subject = new Subject();
    const events = subject[Symbol.asyncIterator]();
    const calls = [events.next(), events.next()];
    subject.notify('a');
    await events.return();
    expect((await Promise.all(calls)).map(({ value, done }) => done || value)).toEqual(['a', true]);
  });

  test.each([
    [{ limit: 2 }, 2],
    [undefined, 10_000],
  ])('with %o gives what it has kept, and then overflows', async (options, limit) => {
    const subject = new Subject();
    const events = subject.events(options);
    for (let n = 0; n <= limit; n++) subject.notify(n);
    let count = 0;
    const loop = async () => {
      for await (const event of events) expect(event).toBe(count++);
    };
    await expect(loop()).rejects.toThrow(OverflowException);
    expect([count, observersOf(subject).length]).toEqual([limit, 0]);
  });

  test("ends with a signal's reason", async () => {
    const subject = new Subject();
    const controller = new AbortController();
    const waiting = subject.events({ signal: controller.signal }).next();
    controller.abort('stop');
    await expect(waiting).rejects.toBe('stop');
    await expect(subject.events({ signal: controller.signal }).next()).rejects.toBe('stop');
    expect(observersOf(subject).length).toBe(0);
  });
});

test("the trait brings the ways to listen, but leaves a base class's own", async () => {
  const emitter = new (SubjectTrait(EventEmitter))();
  const calls = [];
  const next = emitter.waitFor();
  emitter.on('name', (value) => calls.push(value)).emit('name', 1);
  emitter.notify(2);
  expect([calls, await next]).toEqual([[1], 2]);
});

test('a subject that is iterable still gives its elements, and an error still prints as one', async () => {
  class Pair extends Subject {
    *[Symbol.iterator]() {
      yield* [1, 2];
    }
  }
  for (const subject of [new Pair(), new (SubjectTrait(SplQueue))([1, 2])]) {
    expect(await Query.fromAsync(subject).toArray()).toEqual([1, 2]);
  }
  expect(inspect(new (SubjectTrait(Error))('boom'))).toContain('boom');
});

test('for await works though a field has taken the name `events`', async () => {
  const subject = Object.assign(new Subject(), { events: [] });
  const first = Query.fromAsync(subject).first();
  subject.notify(1);
  expect(await first).toBe(1);
});

test('a wait with bad options attaches nothing', async () => {
  const subject = new Subject();
  for (const options of [{ signal: new AbortController() }, () => true]) {
    await expect(subject.waitFor(options)).rejects.toThrow(TypeError);
  }
  expect(() => subject.events({ signal: new AbortController() })).toThrow('must be an AbortSignal');
  expect(observersOf(subject).length).toBe(0);
});

test.each([5, 'once'])('%s is refused as the options of a wait', async (options) => {
  expect(() => new Subject().events(options)).toThrow(TypeError);
  await expect(new Subject().waitFor(options)).rejects.toThrow(TypeError);
});

test.each([[true], [() => {}], [[]]])('%s is refused as options', async (options) => {
  const subject = new Subject();
  const heard = [];
  for (const method of ['attach', 'subscribe', 'on']) {
    expect(() => subject[method](() => heard.push(method), options)).toThrow(TypeError);
  }
  expect(() => subject.events(options)).toThrow(TypeError);
  await expect(subject.waitFor(options)).rejects.toThrow(TypeError);
  subject.notify();
  expect(heard).toEqual([]);
});

test('null stands for no options', async () => {
  const subject = new Subject();
  const heard = [];
  subject.on((event) => heard.push(event), null);
  const waits = [subject.waitFor(null), subject.events(null).next()];
  subject.notify(1);
  expect([heard, await Promise.all(waits)]).toEqual([[1], [1, { value: 1, done: false }]]);
});

describe('events({ until })', () => {
  const readAll = (events) => Query.fromAsync(events).toArray();

  test('gives the events that it holds, and ends with no error', async () => {
    const subject = new Subject();
    const controller = new AbortController();
    const { signal } = new AbortController();
    const events = subject.events({ until: controller.signal, signal });
    subject.notify(1);
    subject.notify(2);
    controller.abort();
    subject.notify(3);
    expect([observersOf(subject), getEventListeners(signal, 'abort')]).toEqual([[], []]);
    expect(await readAll(events)).toEqual([1, 2]);
  });

  test('ends a loop that waits, and one whose signal is aborted already', async () => {
    const subject = new Subject();
    const controller = new AbortController();
    const waiting = subject.events({ until: controller.signal }).next();
    controller.abort();
    expect(await waiting).toEqual({ value: undefined, done: true });
    expect(await readAll(subject.events({ until: controller.signal }))).toEqual([]);
    expect(observersOf(subject)).toEqual([]);
  });

  test('lets go of the signal when the loop is left', async () => {
    const { signal: until } = new AbortController();
    await new Subject().events({ until }).return();
    expect(getEventListeners(until, 'abort')).toEqual([]);
  });

  test('refuses what is no signal', () => {
    expect(() => new Subject().events({ until: 5 })).toThrow('must be an AbortSignal, got 5');
  });
});

describe('on a subclass whose attach replays past events', () => {
  class Replaying extends Subject {
    attach(observer, options) {
      super.attach(observer, options);
      for (const event of [1, 2, 3]) observer(this, event);
      return this;
    }
  }

  test('waitFor gives the first that passes, and lets go', async () => {
    const subject = new Replaying();
    const { signal } = new AbortController();
    expect(await subject.waitFor({ signal, filter: (n) => n > 1 })).toBe(2);
    expect([observersOf(subject), getEventListeners(signal, 'abort')]).toEqual([[], []]);
  });

  test('events overflows as it does later on', async () => {
    const subject = new Replaying();
    const events = subject.events({ limit: 1 });
    expect([observersOf(subject), (await events.next()).value]).toEqual([[], 1]);
    await expect(events.next()).rejects.toThrow(OverflowException);
  });
});
