import { getEventListeners } from 'node:events';
import { inspect } from 'node:util';
import { serialize, SplQueue, Subject, SubjectTrait, unserialize } from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { isKeptAlive } from '../support/memory.js';

describe.each(['notify', 'notifyAsync'])('%s', (notify) => {
  function setUp() {
    const calls = [];
    const observer = (name, action) => () => (calls.push(name), action?.());
    return { subject: new Subject(), calls, observer };
  }

  test('passes the subject and the event to objects and functions', async () => {
    const { subject, calls } = setUp();
    const object = {
      update(...args) {
        calls.push([this, ...args]);
      },
    };
    await subject
      .attach(object)
      .attach((...args) => calls.push(args))
      [notify]('event');
    expect(calls).toEqual([
      [object, subject, 'event'],
      [subject, 'event'],
    ]);
  });

  test('goes by priority, then by attachment, and ignores a repeat', async () => {
    const { subject, calls, observer } = setUp();
    const a = observer('a');
    subject.attach(a).attach(observer('b')).attach(observer('c'), { priority: 1 });
    await subject.attach(a, { priority: -1 })[notify]();
    expect(calls).toEqual(['c', 'a', 'b']);
  });

  test('skips one detached during the round, and holds back one attached during it', async () => {
    const { subject, calls, observer } = setUp();
    const [b, c] = [observer('b'), observer('c')];
    subject.attach(observer('a', () => subject.detach(b).attach(c))).attach(b);
    await subject[notify]();
    await subject[notify]();
    expect(calls).toEqual(['a', 'a', 'c']);
  });

  test('calls a once-observer once, even if it notifies', async () => {
    const { subject, calls, observer } = setUp();
    await subject
      .attach(
        observer('a', () => subject[notify]()),
        { once: true },
      )
      [notify]();
    expect(calls).toEqual(['a']);
  });

  test('throws after everyone has been called', async () => {
    const { subject, calls, observer } = setUp();
    const fail = (error) => () => {
      throw error;
    };
    const round = async () => subject[notify]();
    subject.attach(fail('first')).attach(observer('a'));
    await expect(round()).rejects.toBe('first');
    subject.attach(fail('second'));
    await expect(round()).rejects.toMatchObject({
      name: 'AggregateError',
      errors: ['first', 'second'],
    });
    expect(calls).toEqual(['a', 'a']);
  });
});

test('notifyAsync waits for each observer in turn', async () => {
  const calls = [];
  const slow = () => new Promise((resolve) => setTimeout(() => resolve(calls.push('slow'))));
  await new Subject()
    .attach(slow)
    .attach(() => calls.push('quick'))
    .notifyAsync();
  expect(calls).toEqual(['slow', 'quick']);
});

test('a signal detaches, and is let go of', () => {
  const subject = new Subject();
  const controller = new AbortController();
  const { signal } = controller;
  let calls = 0;
  subject.subscribe(() => calls++, { signal })();
  expect(getEventListeners(signal, 'abort')).toEqual([]);

  subject.attach(() => calls++, { signal }).notify();
  controller.abort();
  subject.attach(() => calls++, { signal }).notify();
  expect(calls).toBe(1);
});

test('an old way out does not end a newer subscription', () => {
  const subject = new Subject();
  let calls = 0;
  const observer = () => calls++;
  const stop = subject.subscribe(observer);
  stop();
  subject.attach(observer);
  stop();
  subject.notify();
  expect(calls).toBe(1);
});

test('a detached observer is not kept alive', async () => {
  const subject = new Subject();
  const kept = await isKeptAlive((observer) => {
    subject.attach(Object.assign(observer, { update() {} })).notify();
    subject.detach(observer);
  });
  expect(kept).toBe(false);
});

test('bad arguments are named', () => {
  expect(() => new Subject().attach({})).toThrow(/update\(\) method, got \[Object\]/);
  expect(() => new Subject().attach(() => {}, { priority: NaN })).toThrow(/Priority .* NaN/);
});

test('overrides of attach and detach see every way in and out', () => {
  let count = 0;
  const subject = new (class extends Subject {
    attach(...args) {
      return (count++, super.attach(...args));
    }
    detach(observer) {
      return (count--, super.detach(observer));
    }
  })();
  const controller = new AbortController();
  const stop = subject.subscribe(() => {});
  subject.attach(() => {}, { once: true }).attach(() => {}, { signal: controller.signal });
  expect(count).toBe(3);
  subject.notify();
  controller.abort();
  stop();
  expect(count).toBe(0);
});

describe.each([
  ['a subclass', Subject],
  ['a class with the trait', SubjectTrait(class {})],
])('%s', (_, Base) => {
  class Feed extends Base {
    name = 'news';
  }
  const text = 'O:4:"Feed":1:{s:4:"name";s:4:"news";}';

  describe.each([
    ['constructed', () => new Feed()],
    ['unserialized', () => unserialize(text, { classes: [Feed] })],
  ])('that was %s', (_, make) => {
    test.each([Object, Object.freeze, Object.seal])('is one with its proxy (%#)', (prepare) => {
      const subject = make();
      const proxy = new Proxy(subject, {});
      const heard = [];
      proxy.on((event) => heard.push(event));
      prepare(subject).on((event) => heard.push(-event));
      subject.notify(1);
      proxy.notify(2);
      expect(heard).toEqual([1, -1, 2, -2]);
    });

    test('takes its first observer when it is frozen', () => {
      const heard = [];
      const subject = Object.freeze(make());
      subject.attach((_, event) => heard.push(event)).notify(1);
      expect(heard).toEqual([1]);
    });

    test('shows no trace of its observers', () => {
      const subject = make().attach(() => {});
      expect(Reflect.ownKeys({ ...subject })).toEqual(['name']);
      expect(serialize(subject)).toBe(text);
      expect(subject).toStrictEqual(make());
    });

    test('shares no observers through its prototype', () => {
      Feed.prototype.notify();
      make().attach(() => {});
      expect(inspect(make())).toContain('0 observers');
    });
  });
});

test("the trait keeps a container's contents, and what a base class has attached", () => {
  const heard = [];
  class Jobs extends SplQueue {
    constructor() {
      super([1]);
      this.on((event) => heard.push(event));
    }
  }
  const jobs = new (SubjectTrait(Jobs))();
  jobs.enqueue(2);
  jobs.notify(jobs.dequeue());
  expect([heard, jobs.toArray()]).toEqual([[1], [2]]);
});

describe('observers that keep notifying', () => {
  const descend = (frames, call) => (frames ? descend(frames - 1, call) + 1 : call());
  const quietly = (call) => {
    try {
      call();
    } catch {
      // The observer hides the failure.
    }
  };

  test.each([
    ['at once', (subject) => subject.notify()],
    ['from deep in their own calls', (subject) => descend(200, () => subject.notify())],
    ['and catching what that throws', (subject) => quietly(() => subject.notify())],
  ])('%s end every round, and leave the subject fit for use', (_, again) => {
    const subject = new Subject();
    const stops = [1, 2].map(() => subject.subscribe(() => again(subject)));
    expect(() => subject.notify()).toThrow(/keep calling notify\(\) inside notify\(\)/);

    let calls = 0;
    for (const stop of stops) stop();
    subject.attach(() => calls++).notify();
    expect(calls).toBe(1);
  });

  test('each other, or asynchronously, end too', async () => {
    for (const notify of ['notify', 'notifyAsync']) {
      const [ping, pong] = [new Subject(), new Subject()];
      ping.attach(() => pong[notify]()).attach(() => pong[notify]());
      pong.attach(() => ping[notify]()).attach(() => ping[notify]());
      await expect(async () => ping[notify]()).rejects.toMatchObject({ name: 'OverflowException' });
    }
  });

  test('end though they catch the rejections of notifyAsync', async () => {
    const subject = new Subject();
    const echo = () => subject.notifyAsync().catch(() => {});
    subject.on(echo);
    subject.on(echo);
    await expect(subject.notifyAsync()).rejects.toMatchObject({ name: 'OverflowException' });
  });

  describe.each(['notify', 'notifyAsync'])('by %s', (notify) => {
    test('may nest as deep as the call stack allows', async () => {
      const subject = new Subject();
      let calls = 0;
      subject.on((left) => (calls++, left > 1 && subject[notify](left - 1)));
      await subject[notify](700);
      expect(calls).toBe(700);
      await expect(async () => subject[notify](1e6)).rejects.toThrow(/keep calling notify/);
    });

    test('may pass an event along a long chain of subjects', async () => {
      const chain = Array.from({ length: 900 }, () => new Subject());
      const heard = [];
      chain.forEach((subject, i) => subject.on((n) => chain[i + 1]?.[notify](n + 1)));
      chain.at(-1).on((n) => heard.push(n));
      await chain[0][notify](1);
      expect(heard).toEqual([900]);
    });

    test.each([1, 20, 100, 400])(
      'end though they hide the error, %i calls deep',
      async (frames) => {
        const subject = new Subject();
        const echo = () => quietly(() => descend(frames, () => subject[notify]()?.catch(() => {})));
        for (let i = 0; i < 3; i++) subject.on(echo);
        await expect(async () => subject[notify]()).rejects.toThrow(/keep calling notify/);
      },
    );
  });

  test('are told from one that overflows by itself, which does not stop the round', () => {
    let calls = 0;
    const subject = new Subject().attach(() => descend(Infinity)).attach(() => calls++);
    expect(() => subject.notify()).toThrow(RangeError);
    expect(calls).toBe(1);
  });
});
