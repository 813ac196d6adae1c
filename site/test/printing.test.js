import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { PROJECT } from '../scripts/paths.js';
import { openUnchecked, run } from './playground.js';

/** Programs that must print in the playground just what they print in Node. */
const PROGRAMS = {
  primitives: `console.log(10n, -0, [-0, 10n, NaN, 'a', "it's", undefined, null], Symbol('s'), 'a');
    console.log('%s has %d%% of %o', 'Ann', 5, 'x', 'more'); console.log();`,
  'classes and functions': `class A { a = 1; #b = 2; get c() { return this.#b; } }
    class B extends A { static n = 1; }
    console.log(A, B, new B(), function f() {}, () => {}, async function* g() {}, { m() {}, get x() { return 1; } });`,
  cycles: `const a = { name: 'a' }; a.self = a; a.list = [a];
    const m = new Map(); m.set(m, m); console.log(a, m);`,
  'large and deep values': `console.log(Array.from({ length: 120 }, (_, i) => i * 7));
    console.log({ a: { b: { c: { d: 1 } } } }, [1, , 3], Object.create(null), new Uint8Array(2));
    console.log(new Date(0), /a/g, new Set(['x'.repeat(50), 'y'.repeat(50)]), new WeakMap(), Object(1));`,
  promises: `const failed = Promise.reject(3); failed.catch(() => {});
    console.log(Promise.resolve(1), new Promise(() => {}), failed, (async () => ({ a: [1] }))());
    console.log({ inner: Promise.resolve([Promise.resolve('x'.repeat(70))]) });
    const later = (async () => { await 0; return 1; })(); console.log(later); await later; console.log(later);
    let settle; const p = new Promise((resolve) => (settle = resolve)); console.log(p); settle(1); console.log(p);
    const list = [Promise.resolve(1)]; console.group(); console.log(list); list.push(2); console.groupEnd();
    const caught = Promise.reject(4); console.log(caught); try { await caught; } catch {}`,
  iterators: `const map = new Map([['a', [1]], ['b', { c: 2 }], ['d', 3]]); const set = new Set([1, 2]);
    console.log(map.keys(), map.values(), map.entries(), map[Symbol.iterator](), set.values(), set.entries());
    const keys = map.keys(); keys.next(); console.log(keys, { keys }); map.set('e', 4); map.delete('b');
    for (const key of keys) console.log(key, keys);
    console.log([1].values(), (function* () {})(), keys.next());`,
  containers: `import { ArrayObject, LimitIterator, SplMinHeap, SplObjectStorage, SplQueue, Subject } from 'spl-ts';
    const queue = new SplQueue([{ a: 1 }]); console.log(queue); queue.push(queue);
    const storage = new SplObjectStorage(); storage.attach({ id: 1 }, Promise.resolve('x'));
    console.log(queue, storage, new SplMinHeap([2, 1]), new ArrayObject({ a: 1 }), new Subject(), new LimitIterator([1], 0, 1));`,
  tables: `console.table([{ a: 1 }, { a: 20, b: 'x' }, 3]); console.table([{ a: 1, b: [1, 2, 3, 4] }], ['b']);
    console.table(new Map([['k', [7]]])); console.table(new Set([1n])); console.table(5);`,
  'other methods': `console.group('outer'); console.dir({ a: { b: 1 } }, { depth: 0 }); console.dir('a'); console.groupEnd();
    console.count(); console.count(); console.countReset(); console.count();`,
};

test('the console prints what Node prints', async () => {
  const page = await openUnchecked('playground.html');
  const [got, expected] = [{}, {}];
  for (const [name, input] of Object.entries(PROGRAMS)) {
    const options = { input, cwd: PROJECT, encoding: 'utf8', env: { NO_COLOR: '1' } };
    const output = execFileSync(process.execPath, ['--input-type=module'], options);
    expected[name] = { output, error: undefined };
    got[name] = await run(page, input);
  }
  assert.deepEqual(got, expected);
});

test("an error prints with the program's frames alone", async () => {
  const page = await openUnchecked('playground.html');
  const code = 'function make() {\n  return new RangeError("far");\n}\nconsole.log(make());';
  assert.match(
    (await run(page, code)).output,
    /^RangeError: far\n {4}at make \(program\.ts:2\)\n {4}at program\.ts:4\n$/,
  );
});

test('printing a promise hides neither its rejection nor what is printed before a hang', async () => {
  const page = await openUnchecked('playground.html');
  const rejects =
    'async function f() {\n  await 0;\n  throw new Error("late");\n}\nconsole.log(f());';
  assert.deepEqual(await run(page, rejects), {
    output: 'Promise { <pending> }\n',
    error: 'Line 3: Error: late',
  });
  const hangs = 'console.log(new Promise(() => {}));\nconsole.log("next");\nfor (;;);';
  assert.equal((await run(page, hangs)).output, 'Promise { <pending> }\nnext\n');
});

// Versions of Node differ on whether to say that it is a proxy.
test('printing a proxy springs none of its traps', async () => {
  const page = await openUnchecked('playground.html');
  const code = 'console.log(new Proxy({ a: 1 }, { get: () => console.log("trap") }));';
  assert.equal((await run(page, code)).output, 'Proxy({ a: 1 })\n');
});

test('a container makes a table, and an assertion and a timer print', async () => {
  const page = await openUnchecked('playground.html');
  const { output } = await run(
    page,
    `import { SplQueue } from 'spl-ts/structures';
    console.table(new SplQueue([{ a: 1, b: 2 }]), ['b']);
    console.assert(true, 'holds'); console.assert(false, 'broken');
    console.time('t'); console.timeEnd('t');`,
  );
  assert.match(output, /\n│ 0 {7}│ 2 │\n.*\nAssertion failed: broken\nt: \d+\.\d ms\n$/);
});
