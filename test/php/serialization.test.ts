import fc from 'fast-check';
import * as spl from 'spl-ts';
import 'spl-ts/serializable';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  build,
  classes,
  isExact,
  recipe,
  withPayloads,
  withWrappers,
} from '../serialization/recipes.js';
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
  'O:11:"ArrayObject":4:{i:0;i:16777216;i:1;N;i:2;a:1:{s:1:"a";i:1;}i:3;N;}',
  'C:11:"ArrayObject":33:{x:i:16777216;m:a:1:{s:1:"a";i:1;}}',
  'a:2:{i:0;C:11:"ArrayObject":34:{x:i:0;O:8:"stdClass":0:{};m:a:0:{}}i:1;r:4;}',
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

const sample = (arbitrary, count) => fc.sample(arbitrary, { seed: SEED, numRuns: count * SCALE });
const hexOf = (bytes) => Buffer.from(bytes).toString('hex');
const rewritten = (bytes, options) =>
  binary(serializeToBytes(unserialize(bytes, { lossless: true, ...options })));

describe('Serializable objects', () => {
  test('of unknown classes keep every reference after, into and inside their payloads', async () => {
    const chosen = sample(withPayloads('Old', 2), 300);
    const texts = await forEach('serialize(fresh($x))', chosen);
    expect(texts.filter((text) => /C:.*r:\d/s.test(text)).length).toBeGreaterThan(50);
    expect(texts.map((text) => rewritten(text))).toEqual(texts.map(binary));

    // In another order every number changes, and only the right targets give PHP's text.
    const reversed = await forEach('serialize(array_reverse(fresh($x)))', chosen);
    const here = texts.map((text) => unserialize(text, { lossless: true }).reverse());
    expect(here.map((value) => binary(serializeToBytes(value)))).toEqual(reversed.map(binary));
  });

  test('of supplied classes are read and written as in PHP, even with hidden values', async () => {
    const chosen = sample(withPayloads('Old Packed'), 300);
    const texts = await forEach('serialize(fresh($x))', chosen);
    const reversed = await forEach('serialize(array_reverse(fresh($x)))', chosen);
    chosen.forEach((one, i) => {
      const value = unserialize(texts[i], { classes, lossless: true });
      expect(binary(serializeToBytes(value))).toBe(binary(texts[i]));
      expect(binary(serializeToBytes(value.reverse()))).toBe(binary(reversed[i]));
      if (isExact(one))
        expect(binary(serializeToBytes(build(one), { serializable: classes }))).toBe(
          binary(texts[i]),
        );
    });
  });

  test('that only keep a payload which looks serialized have no values counted', async () => {
    class Raw {
      serialize() {
        return this.text;
      }
      unserialize(payload) {
        this.text = payload;
      }
    }
    const texts = await php(`${driver('values')}
      error_reporting(0);
      eval('class Raw implements Serializable {
        function __construct(public $text) {}
        function serialize() { return $this->text; }
        function unserialize($payload) { $this->text = $payload; }
      }');
      [$a, $b, $c, $old] = [new stdClass, new stdClass, new stdClass, new Old];
      $old->values = [1];
      $texts = [];
      foreach (['i:5;', serialize($a), serialize([$a, $a])] as $text) {
        foreach ([null, $old] as $second)
          $texts[] = serialize([new Raw($text), $second, $a, $b, $c, $b]);
      }
      return $texts;`);
    for (const text of texts) {
      const values = unserialize(text, { classes: [Raw, ...classes] });
      expect([values.indexOf(values[5]), serialize(values)]).toEqual([3, text]);
      values[0] = Object.assign(new Raw(), values[0]);
      expect(serialize(values, { serializable: [Raw] })).toBe(text);
    }
  });

  test('with hidden values give the right object or an error, without their class', async () => {
    const chosen = sample(withPayloads('Old Packed'), 200);
    const texts = await forEach('serialize(fresh($x))', chosen);
    const firstPlaces =
      'fn($all) => array_map(fn($one) => is_object($one) ? array_search($one, $all, true) : -1, $all)';
    const expected = await forEach(`json_encode((${firstPlaces})(fresh($x)))`, chosen);
    const isObject = (value) =>
      Object(value) === value &&
      ![Array, Map, Uint8Array, spl.PhpFloat].some((type) => value instanceof type);
    let refused = 0;
    texts.forEach((text, i) => {
      let values;
      try {
        values = unserialize(text, { lossless: true });
      } catch (error) {
        refused++;
        return expect(error.message).toMatch(/may hide some/);
      }
      expect(values.map((value) => (isObject(value) ? values.indexOf(value) : -1))).toEqual(
        JSON.parse(expected[i]),
      );
    });
    expect(Math.min(refused, texts.length - refused)).toBeGreaterThan(10);
  });
});

describe('containers that wrap', () => {
  test('are written as PHP writes them', async () => {
    const chosen = sample(withWrappers('ArrayObject ArrayIterator'), 200).filter(isExact);
    const texts = await forEach('serialize(fresh($x))', chosen);
    expect(chosen.map((one) => binary(serializeToBytes(build(one))))).toEqual(texts.map(binary));
  });

  test('write back as they came, and share a change as in PHP', async () => {
    const chosen = sample(withWrappers('ArrayObject ArrayIterator stdClass'), 300);
    const texts = await forEach('serialize(fresh($x))', chosen);
    expect(texts.map((text) => rewritten(text))).toEqual(texts.map(binary));

    const change = `(function () use ($x) {
      $values = unserialize(hex2bin($x));
      foreach ($values as $i => $one) {
        if (!$one instanceof ArrayObject && !$one instanceof ArrayIterator) continue;
        $one["new$i"] = count($one);
        unset($one['a']);
      }
      return serialize($values);
    })()`;
    const changed = texts.map((text) => {
      const values = unserialize(text, { lossless: true });
      values.forEach((one, i) => one?.getArrayCopy && one.set(`new${i}`, one.count()).delete('a'));
      return binary(serializeToBytes(values));
    });
    // In reading, PHP adds the flags of the wrapped container to its wrapper's. Here each keeps its own.
    const noFlags = (text) => text.replaceAll(/(Array\w+":4:\{i:0;i:)1/g, (_, head) => `${head}0`);
    const expected = await forEach(change, texts.map(hexOf));
    expect(changed.map(noFlags)).toEqual(expected.map(binary).map(noFlags));
  });
});

describe('a heap that PHP orders otherwise', () => {
  const of = fc.constantFrom;
  const numeric = of(
    '9',
    '10',
    '100',
    '1',
    '1e1',
    ' 2',
    '2 ',
    '-3',
    '-20',
    '.5',
    '010',
    '1e999',
    '2e999',
  );
  const huge = of(
    '9223372036854775807',
    '9223372036854775808',
    '9223372036854775809',
    '99',
    '9007199254740993',
    '9007199254740992',
  );
  const words = of('a', '', 'é', '\uffff', '\u{10000}', '\ue000a');
  const kinds = [
    numeric,
    huge,
    words,
    fc.oneof(numeric, int(-2, 12)),
    list(numeric, 2),
    of(null, true, false, 0, 1),
  ];
  const heapsOf = (keys) =>
    sample(
      fc.tuple(
        of('SplMinHeap', 'SplMaxHeap', 'SplPriorityQueue'),
        fc.oneof(...keys.map((key) => list(key, 6))),
      ),
      400,
    );

  test('is served in the order of PHP, with the option if it may have been written here', async () => {
    const heaps = heapsOf([...kinds, fc.oneof(words, int(0, 2), of(null))]);
    const results = await php(
      `return array_map(function ($x) {
        $heap = new $x[0]();
        foreach ($x[1] as $i => $key) $heap instanceof SplHeap ? $heap->insert($key) : $heap->insert($i, $key);
        return [$text = serialize($heap), iterator_to_array(unserialize($text), false)];
      }, $input);`,
      heaps,
    );
    let inDoubt = 0;
    for (const [text, served] of results) {
      const heap = unserialize(text, { heapOrder: 'php' });
      expect([[...heap], [...heap.clone()], [...unserialize(serialize(heap))]], text).toEqual([
        served,
        served,
        served,
      ]);
      const unaided = unserialize(text);
      if (JSON.stringify([...unaided]) === JSON.stringify(served)) continue;
      inDoubt++;
      // The default order has this very layout, and can tell so only by the extra key.
      const layoutOf = (one) => /"heap_elements";(.*?)(s:5:"order";s:7:"default";)?}}$/s.exec(one);
      expect(layoutOf(serialize(unaided)).slice(1), text).toEqual([
        layoutOf(text)[1],
        's:5:"order";s:7:"default";',
      ]);
    }
    expect(inDoubt).toBeGreaterThan(0);
    expect(inDoubt).toBeLessThan(results.length / 4);
  });

  test('keeps its order if it was written here, and opens whole in PHP', async () => {
    const heaps = heapsOf([numeric, huge, words, list(numeric, 2)]).map(
      ([type, keys]) => new spl[type](type === 'SplPriorityQueue' ? [...keys.entries()] : keys),
    );
    const texts = heaps.map((heap) => serialize(heap));
    expect(texts.map((text) => [...unserialize(text)])).toEqual(heaps.map((heap) => [...heap]));
    expect(
      await php('return array_map(fn($text) => count(unserialize($text)), $input);', texts),
    ).toEqual(heaps.map((heap) => heap.count()));
  });
});

test("with sharedArrays: 'copy', a change in PHP is to one array only", async () => {
  const none = [];
  const texts = ['reference', 'copy'].map((sharedArrays) =>
    serialize([none, none], { sharedArrays }),
  );
  const program =
    'return array_map(function ($text) { $v = unserialize($text); $v[0][] = 1; return $v; }, $input);';
  expect(await php(program, texts)).toEqual([
    [[1], [1]],
    [[1], []],
  ]);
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
