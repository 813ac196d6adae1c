import * as spl from 'spl-ts';
import { expect, test } from 'vitest';
import { isKeptAlive } from '../support/memory.js';

test('ids and hashes are stable, distinct, and keep nothing alive', async () => {
  const [a, b] = [{}, () => {}];
  expect(new Set([a, b, a].map(spl.splObjectId)).size).toBe(2);
  expect(spl.splObjectHash(a)).toMatch(/^[\da-f]{32}$/);
  expect(spl.splObjectHash(a)).toBe(new spl.SplObjectStorage().getHash(a));
  expect(await isKeptAlive(spl.splObjectHash)).toBe(false);
  expect(() => spl.splObjectId(1)).toThrow(TypeError);
});

test('interfaces are recognised by their methods', () => {
  expect(spl.classImplements({ count() {}, update() {} })).toEqual(['Countable', 'SplObserver']);
  expect(spl.classImplements(spl.Subject)).toEqual(['SplSubject']);
  expect(spl.classImplements(Date)).toEqual([]);
});

test("a class's own traits are reported, and are not its parents", () => {
  const Loud = spl.trait('Loud', (Base) => class extends Base {});
  class Root {}
  class Parent extends Loud(spl.SubjectTrait(Root)) {}
  class Child extends Parent {}
  expect([spl.classUses(new Parent()), spl.classUses(Child), spl.classUses({})]).toEqual([
    ['Loud', 'SubjectTrait'],
    [],
    [],
  ]);
  expect(spl.classParents(Child)).toEqual(['Parent', 'Root']);
  expect(spl.classParents(class extends spl.AbstractIterator {})).toEqual(['AbstractIterator']);
});

test("the subject trait has Subject's own methods, and observers for each instance", () => {
  class Timeline extends spl.SubjectTrait(Array) {}
  const heard = [];
  const [first, second] = [new Timeline(), new Timeline()];
  first.attach((subject) => heard.push(subject === first)).notify();
  second.notify();
  expect([heard, first.notify, Array.isArray(first)]).toEqual([
    [true],
    spl.Subject.prototype.notify,
    true,
  ]);
});

test('autoloaders are asked in order, until one answers', () => {
  const asked = [];
  const loader = (name, answer) => () => (asked.push(name), answer);
  const [a, b, c] = [loader('a', Date), loader('b', Map), loader('c')];
  for (const one of [a, b, a]) spl.splAutoloadRegister(one);
  spl.splAutoloadRegister(c, true, true);
  expect([spl.splAutoloadFunctions(), spl.splAutoloadCall('X'), asked]).toEqual([
    [c, a, b],
    Date,
    ['c', 'a'],
  ]);
  expect([a, b, c, c].map(spl.splAutoloadUnregister)).toEqual([true, true, true, false]);
  expect(() => spl.classParents('X')).toThrow(/No autoloader knows the class "X"/);
});
