import { observersOf, SplQueue, Subject, SubjectTrait } from 'spl-ts';
import { describe, expect, test } from 'vitest';

describe.each([
  ['a subject', Subject],
  ['a class with the trait', SubjectTrait(SplQueue)],
])('the observers of %s', (_, Class) => {
  test('come in calling order, in an array of their own', () => {
    const [a, b, c, gone] = [() => {}, { update() {} }, () => {}, () => {}];
    const subject = new Class().attach(a, { once: true }).attach(gone).attach(b);
    subject.attach(c, { priority: 1 });
    expect(observersOf(subject)).toEqual([c, a, gone, b]);
    observersOf(subject.detach(gone)).length = 0;
    expect(observersOf(subject)).toEqual([c, a, b]);
  });

  test('can all be detached, however they came', async () => {
    const subject = new Class();
    const heard = [];
    const hear = (event) => heard.push(event);
    subject.attach(hear).on(hear);
    subject.waitFor().then(hear);
    subject.events().next().then(hear);
    expect(observersOf(subject)).toHaveLength(4);

    for (const observer of observersOf(subject)) subject.detach(observer);
    subject.notify(1);
    await new Promise((resolve) => setTimeout(resolve));
    expect([heard, observersOf(subject)]).toEqual([[], []]);
  });
});

test.each([[undefined], [null], [5], [Subject], [new SplQueue()], [{ attach() {}, notify() {} }]])(
  'what is no subject is refused (%#)',
  (value) => {
    expect(() => observersOf(value)).toThrow(/must be a Subject or have the SubjectTrait, got/);
  },
);
