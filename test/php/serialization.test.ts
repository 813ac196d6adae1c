import fc from 'fast-check';
import * as spl from 'spl-ts';
import 'spl-ts/serializable';
import { beforeAll, expect, test } from 'vitest';
import { build, isExact, recipe } from '../serialization/recipes.js';
import { list, int, SCALE, SEED } from './agree.js';
import { driver, php } from './php.js';

const { serialize, serializeToBytes, unserialize } = spl;
const recipes = fc.sample(recipe, { seed: SEED, numRuns: 3000 * SCALE });
const binary = (bytes) => Buffer.from(bytes).toString('latin1');
const forEach = async (expression, inputs) => {
  const hex = await php(
    `${driver('values')} return array_map(fn($x) => bin2hex(${expression}), $input);`,
    inputs,
  );
  return hex.map((one) => Buffer.from(one, 'hex'));
};

let fromPhp;
beforeAll(async () => void (fromPhp = await forEach('serialize(fresh($x))', recipes)));

test('what PHP writes is read, and written back byte for byte', () => {
  for (const bytes of fromPhp) {
    expect(binary(serializeToBytes(unserialize(bytes, { lossless: true })))).toBe(binary(bytes));
  }
});

test('the same value is written as PHP writes it', () => {
  const exact = [...recipes.keys()].filter((i) => isExact(recipes[i]));
  expect(exact.length).toBeGreaterThan(recipes.length / 2);
  for (const i of exact)
    expect(binary(serializeToBytes(build(recipes[i])))).toBe(binary(fromPhp[i]));
});

test('what is written here, PHP reads and writes back byte for byte', async () => {
  const written = recipes.map((one) => Buffer.from(serializeToBytes(build(one))));
  const echoed = await forEach(
    'serialize(unserialize(hex2bin($x)))',
    written.map((bytes) => bytes.toString('hex')),
  );
  expect(echoed.map(binary)).toEqual(written.map(binary));
});

test('the methods and the C: form agree with PHP', async () => {
  const candidates = recipes.filter(
    (one) =>
      /List|^SplQueue|Stack|Storage|Array[OI]/.test(one[0]) &&
      isExact(one) &&
      !JSON.stringify(one).includes('bytes'),
  );
  // PHP writes the elements of a container that holds itself twice over, where references will do.
  const chosen = candidates.filter((one) => !serialize(build(one)).includes('r:1;'));
  const payloads = (await forEach('fresh($x)->serialize()', chosen)).map(String);
  expect(chosen.length).toBeGreaterThan(100);
  expect(chosen.map((one) => build(one).serialize())).toEqual(payloads);

  const filled = chosen.map(([type], i) => {
    const container = new spl[type]();
    container.unserialize(payloads[i], { lossless: true });
    return serialize(container);
  });
  const refill =
    '(function () use ($x) { $c = new $x[0]; $c->unserialize($x[1]); return serialize($c); })()';
  expect(filled).toEqual(
    (
      await forEach(
        refill,
        chosen.map(([type], i) => [type, payloads[i]]),
      )
    ).map(String),
  );

  // Inside the wrapper, references are one higher, so these are left out.
  const old = chosen
    .map(
      ([type], i) =>
        `C:${type.length}:"${type}":${Buffer.byteLength(payloads[i])}:{${payloads[i]}}`,
    )
    .filter((text) => !/r:\d/.test(text));
  const expected = (await forEach('serialize(unserialize($x))', old)).map(String);
  expect(old.map((text) => serialize(unserialize(text, { lossless: true })))).toEqual(expected);
});

test.each([
  'a:2:{i:0;C:8:"SplQueue":24:{i:4;:O:8:"stdClass":0:{}}i:1;r:4;}',
  'C:16:"SplObjectStorage":34:{x:i:1;O:8:"stdClass":0:{};m:a:0:{}}',
  'C:8:"SplQueue":0:{}',
  'O:11:"ArrayObject":3:{i:0;i:0;i:1;a:0:{}i:2;a:0:{}}',
  'O:11:"ArrayObject":4:{i:0;i:2;i:1;a:0:{}i:2;a:0:{}i:3;s:22:"RecursiveArrayIterator";}',
  'O:10:"splminheap":2:{i:0;a:0:{}i:1;a:2:{s:5:"flags";i:0;s:13:"heap_elements";a:3:{i:0;i:3;i:1;i:2;i:2;i:1;}}}',
  'a:2:{i:0;i:1;i:1;a:2:{i:0;i:1;i:1;R:3;}}',
  'a:1:{i:0;a:2:{i:0;R:2;s:1:"k";i:1;}}',
  'a:4:{i:0;a:0:{}i:1;R:2;i:2;O:8:"stdClass":0:{}i:3;r:3;}',
  'a:4:{i:0;i:+5;i:1;d:.5;i:2;S:2:"\\41b";i:1;i:-007;}',
])('%s is read as PHP reads it', async (text) => {
  expect(serialize(unserialize(text))).toBe(
    await php('return serialize(unserialize($input));', text),
  );
});

test('a stable queue keeps its order of ties, here and in PHP', async () => {
  const queues = fc.sample(list(int(0, 2), 30), { seed: SEED, numRuns: 200 }).map((priorities) => {
    const queue = new spl.SplPriorityQueue({ stable: true });
    priorities.forEach((priority, value) => queue.insert(value, priority));
    return queue;
  });
  const texts = queues.map((queue) => serialize(queue));
  const program =
    'return array_map(fn($text) => iterator_to_array(unserialize($text), false), $input);';
  expect(await php(program, texts)).toEqual(queues.map((queue) => [...queue]));

  queues.forEach((queue, i) => {
    const copy = unserialize(texts[i]);
    for (const one of [queue, copy]) for (const value of ['x', 'y', 'z']) one.insert(value, 1);
    expect([...copy]).toEqual([...queue]);
  });
});

test('the class functions answer as in PHP', async () => {
  const names = await php('return array_keys(spl_classes());');
  expect(spl.splClasses()).toEqual(names);

  const classes = names.filter((name) => spl[name]);
  const parents = await php(
    'return array_map(fn($name) => array_keys(class_parents($name)), $input);',
    classes,
  );
  expect(classes.map((name) => spl.classParents(spl[name]))).toEqual(parents);

  const interfaces = await php(
    'return array_map(fn($name) => array_keys(class_implements($name)), $input);',
    classes,
  );
  classes.forEach((name, i) => {
    // These belong to PHP itself, and have no counterpart here.
    const expected = interfaces[i].filter((one) => !/Throwable|Stringable|Serializable/.test(one));
    const translated = expected.map((one) => (one === 'Iterator' ? 'SplIterator' : one));
    expect(spl.classImplements(spl[name]), name).toEqual(expect.arrayContaining(translated));
  });
});
