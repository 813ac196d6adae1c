import { STOP, Subject, SubjectTrait } from 'spl-ts';
import { describe, expect, test } from 'vitest';

describe.each(['notify', 'notifyAsync'])('in %s', (notify) => {
  test.each([
    ['a listener', (subject) => subject.on((event) => event === 1 && STOP)],
    ['a function', (subject) => subject.attach((_, event) => event === 1 && STOP)],
    ['an object', (subject) => subject.attach({ update: (_, event) => event === 1 && STOP })],
    ['a once-listener', (subject) => subject.on(() => STOP, { once: true })],
  ])('STOP from %s ends that round for those after it', async (_, addStopper) => {
    for (const subject of [new Subject(), new (SubjectTrait(Object))()]) {
      const heard = [];
      subject.on((event) => heard.push(`before ${event}`));
      addStopper(subject);
      subject.on((event) => heard.push(`after ${event}`));
      await subject[notify](1);
      await subject[notify](2);
      expect(heard).toEqual(['before 1', 'before 2', 'after 2']);
    }
  });

  test('any other result is ignored', async () => {
    const subject = new Subject();
    const results = [false, true, 'STOP', null, Symbol('STOP'), 0];
    let calls = 0;
    for (const result of results) subject.on(() => (calls++, result));
    expect([await subject[notify](), calls]).toEqual([undefined, results.length]);
  });

  test('an earlier error is still thrown', async () => {
    const subject = new Subject().attach(() => JSON.parse('')).attach(() => STOP);
    await expect(async () => subject[notify]()).rejects.toThrow(SyntaxError);
  });

  test('STOP in a nested round leaves the outer one', async () => {
    const subject = new Subject();
    const heard = [];
    subject.on((event) => (event === 'outer' ? subject[notify]('inner') : STOP));
    subject.on((event) => heard.push(event));
    await subject[notify]('outer');
    expect(heard).toEqual(['outer']);
  });
});

test('only notifyAsync waits for a promise of STOP', async () => {
  const heard = [];
  const subject = new Subject().attach(async () => STOP).attach((_, event) => heard.push(event));
  subject.notify('sync');
  await subject.notifyAsync('async');
  expect(heard).toEqual(['sync']);
});
