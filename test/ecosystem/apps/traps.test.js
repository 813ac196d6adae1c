/* global test, expect, describe */
// What docs/apps.md says that other packages get wrong about a container, and each way out.
import assert from 'node:assert';
import strict from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { produce } from 'immer';
import _ from 'lodash';
import sinon from 'sinon';
import { createMemo, createRoot, createSignal } from 'solid-js';
import { createStore } from 'solid-js/store';
import * as spl from 'spl-ts';

const { SplQueue } = spl;

describe.each([
  ['SplQueue', (n) => new SplQueue([n])],
  ['SplStack', (n) => new spl.SplStack([n])],
  ['SplMinHeap', (n) => new spl.SplMinHeap([n])],
  ['SplPriorityQueue', (n) => new spl.SplPriorityQueue([[`job ${n}`, n]])],
  ['SplFixedArray', (n) => spl.SplFixedArray.fromArray([n])],
  ['SplObjectStorage', (n) => new spl.SplObjectStorage([{ n }])],
  ['ArrayObject', (n) => new spl.ArrayObject({ n })],
])('%s', (_name, holding) => {
  test('assert.deepEqual overlooks the contents, and the strict forms do not', () => {
    expect(() => assert.deepEqual(holding(1), holding(2))).not.toThrow();
    for (const compare of [assert.deepStrictEqual, strict.deepEqual]) {
      expect(() => compare(holding(1), holding(2))).toThrow(assert.AssertionError);
      expect(() => compare(holding(1), holding(1))).not.toThrow();
    }
  });

  test("sinon's calledWith overlooks the contents, and a matcher does not", () => {
    const spy = sinon.spy();
    spy(holding(1));
    const same = (n) => sinon.match((actual) => isDeepStrictEqual(actual, holding(n)));
    expect([holding(2), same(2), same(1)].map((x) => spy.calledWith(x))).toEqual([
      true,
      false,
      true,
    ]);
  });

  test("lodash's isEqual tells equal ones apart, but not their arrays", () => {
    expect(_.isEqual(holding(1), holding(1))).toBe(false);
    expect(_.isEqual(holding(1).toArray(), holding(1).toArray())).toBe(true);
    expect(_.isEqual(holding(1).toArray(), holding(2).toArray())).toBe(false);
  });

  test("lodash's cloneDeep loses or shares it, and cloneDeepWith copies it", () => {
    const held = holding(1);
    expect(Object.getPrototypeOf(_.cloneDeep(held))).toBe(Object.prototype);
    expect(_.cloneDeep({ held }).held).toBe(held);
    const copy = _.cloneDeepWith({ held }, (x) => (x === held ? x.clone() : undefined));
    expect(copy.held).not.toBe(held);
    expect(copy.held).toStrictEqual(held);
  });
});

test('a queue built from a deep copy of its array shares no element', () => {
  const state = { jobs: new SplQueue([{ tries: 0 }]) };
  const copy = _.cloneDeepWith(state, (value) =>
    value instanceof SplQueue ? new SplQueue(_.cloneDeep(value.toArray())) : undefined,
  );
  copy.jobs.peek().tries++;
  expect([state.jobs.peek().tries, copy.jobs.peek().tries]).toEqual([0, 1]);
});

test('Immer neither drafts nor freezes a container', () => {
  const before = { jobs: new SplQueue(['build']) };
  const after = produce(before, (draft) => void draft.jobs.enqueue('test'));
  expect(after).toBe(before);
  expect(before.jobs.toArray()).toEqual(['build', 'test']);
  expect([after, after.jobs].map(Object.isFrozen)).toEqual([true, false]);
});

test('Solid sees a change only through a signal with `equals: false`', () => {
  const jobs = new SplQueue();
  const [plain, setPlain] = createSignal(jobs);
  const [eager, setEager] = createSignal(jobs, { equals: false });
  const [store] = createStore({ jobs });
  const sizes = createRoot(() =>
    [plain, eager, () => store.jobs].map((read) => createMemo(() => read().size)),
  );
  store.jobs.enqueue('build');
  setPlain(jobs);
  setEager(jobs);
  expect(sizes.map((size) => size())).toEqual([0, 1, 0]);
});
