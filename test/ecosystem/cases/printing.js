import assert from 'node:assert/strict';
import { join } from 'node:path';
import { inspect } from 'node:util';
import * as spl from 'spl-ts';
import { containers, cycles, holders, priorities, storage } from './holders.js';
import { folder, same } from './support.js';

export function printing({ test, matchers }) {
  test("printing shows a queue's priorities", () => {
    assert.match(inspect(priorities([['job', 731]])), /SplPriorityQueue[^]*job[^]*731/);
  });

  test("printing shows a subject's observer count", () => {
    const subject = new spl.Subject();
    for (let i = 0; i < 17; i++) subject.attach(() => i);
    assert.match(inspect(subject), /Subject[^]*\b17\b/);
  });

  test("printing shows a wrapper's inner iterator", () => {
    const wrapper = new spl.LimitIterator(new spl.ArrayIterator(['tea']));
    assert.match(inspect(wrapper), /LimitIterator[^]*ArrayIterator[^]*tea/);
  });

  test("printing shows a file's path", () => {
    using file = new spl.SplFileObject(join(folder(), 'a.csv'));
    assert.match(inspect(file), /a\.csv/);
    assert.match(inspect(new spl.SplFileInfo('notes/b.txt')), /notes\/b\.txt/);
  });

  test("a browser's console finds the contents among a container's own properties", () => {
    for (const [name, hold] of Object.entries(containers)) {
      const container = hold(731);
      const key = Reflect.ownKeys(container).find((key) => String(key) === 'Symbol(contents)');
      assert.match(inspect(container[key], { depth: 9, customInspect: false }), /731/, name);
    }
  });

  test('printing runs no callback and pulls nothing', () => {
    const calls = [];
    function* source() {
      calls.push('pull');
      yield 1;
    }
    inspect(new spl.CallbackFilterIterator(source(), () => calls.push('test')));
    same(calls, []);
  });

  for (const [name, hold] of Object.entries(cycles)) {
    test(`printing ends on ${name}`, () => assert.match(inspect(hold(731)), /731/));
  }

  // A test runner prints both operands besides the message, which would hide an empty diff.
  for (const [name, hold] of matchers.deepStrictEqual ? Object.entries(holders) : []) {
    test(`the message of deepStrictEqual shows the difference in ${name}`, () => {
      assert.throws(() => assert.deepStrictEqual(hold(731), hold(842)), {
        message: /731[^]*842|842[^]*731/,
      });
    });
  }

  for (const [matcher, { equal }] of Object.entries(matchers)) {
    test(`the message of ${matcher} on a storage has balanced braces`, () => {
      assert.throws(
        () => equal(storage([[{ a: 1 }, 1]]), storage([[{ a: 1 }, 2]])),
        ({ message }) => {
          assert.doesNotMatch(message, /is not a function/);
          const headline = message.split('\n')[0];
          assert.equal(headline.split('{').length, headline.split('}').length, headline);
          return true;
        },
      );
    });
  }
}
