import { getEventListeners } from 'node:events';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { CsvFileObject } from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { chance, dressedTable } from '../support/csv-tables.js';
import { folder } from '../support/run.js';

const GIVEN = { separator: ',', headerLine: 1 };
const turn = () => new Promise((resolve) => setImmediate(resolve));

async function collect(rows) {
  const all = [];
  for await (const row of rows) all.push(row);
  return all;
}

async function* cut(content, sizeOf) {
  for (let i = 0; i < content.length;) yield content.slice(i, (i += sizeOf()));
}

/** The rows, and the error that ends them. */
async function outcome(open) {
  const rows = [];
  try {
    for await (const row of open()) rows.push(row);
  } catch (error) {
    rows.push(error.message.replace('the CSV stream', 'the CSV data'));
  }
  return rows;
}

async function expectSame(content, options, sizeOf) {
  expect(
    await outcome(() => CsvFileObject.stream(cut(content, sizeOf), options)),
    JSON.stringify([String(content).slice(0, 500), options]),
  ).toEqual(await outcome(() => CsvFileObject.from(content, options)));
}

describe('however the input is cut, the rows and errors are those of the whole', () => {
  test('for tables in any dress', async () => {
    const random = chance(85);
    for (let i = 0; i < 120; i++) {
      const { text, bytes } = dressedTable(random);
      const most = random.pick([1, 5, 200]);
      const separator = random.pick([...',;']);
      const options = random.pick([{}, {}, { separator, headerLine: 1 }]);
      await expectSame(random.pick([text, bytes]), options, () => random.int(1, most));
    }
  });

  test('for any jumble of quotes, breaks and wide characters', async () => {
    const random = chance(85);
    const pieces = [',', ',', '"', '""', '\r', '\n', '\r\n', 'a', 'é', '😀', '#', ' '];
    for (let i = 0; i < 600; i++) {
      const jumble = Array.from({ length: random.int(0, 25) }, () => random.pick(pieces));
      const text = `\uFEFFa,b,c${jumble.join('')}`;
      const content = random.pick([text, Buffer.from(text), Buffer.from(text, 'utf16le')]);
      const options = random.pick([GIVEN, { separator: ',', columns: [...'abc'], comment: '#' }]);
      await expectSame(content, options, () => random.int(1, 3));
    }
  });

  test('for any jumble with an escape character', async () => {
    const random = chance(17);
    const pieces = [',', '"', '\\', '\\', '\r', '\n', '\r\n', 'a', 'é'];
    for (let i = 0; i < 600; i++) {
      const jumble = Array.from({ length: random.int(0, 25) }, () => random.pick(pieces));
      const options = random.pick([{ ...GIVEN, escape: '\\' }, { escape: '\\' }, GIVEN]);
      await expectSame(`a,b,c\n${jumble.join('')}`, options, () => random.int(1, 3));
    }
  });

  test.each([
    ['a late accent', '3,caf\xe9\n'],
    ['a sign and then another alphabet', `3,\xb9\n${'4,x\n'.repeat(500)}5,\xcd\xe5\xf2\n`],
    ['a long record', `3,"${'x""\r\n'.repeat(30_000)}"\n4,y,z`],
  ])('past the sample, for %s', async (_, end) => {
    const bytes = Buffer.from(`a,b\n${`1,${'x'.repeat(700)}\n`.repeat(100)}${end}`, 'latin1');
    for (const size of [333, 70_000]) await expectSame(bytes, {}, () => size);
  });
});

test.each([
  ['a Blob', () => new Blob(['a;b\n1;é'])],
  ['a web stream', () => new Response('a;b\n1;é').body],
  ['a Node stream', () => Readable.from([Buffer.from('a;b\n1;é')])],
  ['buffers', () => Readable.from([new TextEncoder().encode('a;b\n1;é').buffer])],
])('reads %s', async (_, open) =>
  expect(await collect(CsvFileObject.stream(open()))).toEqual([{ a: '1', b: 'é' }]),
);

test('an empty source has no rows, and other things are refused', async () => {
  expect(await collect(CsvFileObject.stream(new Blob([])))).toEqual([]);
  expect(() => CsvFileObject.stream('a.csv')).toThrow(TypeError);
  expect(() => CsvFileObject.stream(new Blob([]), { onProgress: 1 })).toThrow(/onProgress/);
  await expect(collect(CsvFileObject.stream(Readable.from([1])))).rejects.toThrow(/chunk/);
});

test('a source may fill the same buffer again', async () => {
  const bytes = Buffer.from(`a\n${'0123456789'.repeat(3000)}\nend`);
  async function* refill() {
    const buffer = Buffer.alloc(7);
    for (let i = 0; i < bytes.length; i += 7) yield buffer.subarray(0, bytes.copy(buffer, 0, i));
  }
  const rows = await collect(CsvFileObject.stream(refill(), GIVEN));
  expect(rows).toEqual([...CsvFileObject.from(bytes, GIVEN)]);
});

test.each(['\n', '\r\n', '\r'])('with the layout given, a row comes at its %j', async (eol) => {
  const source = new PassThrough();
  const rows = CsvFileObject.stream(source, GIVEN);
  source.write(`a,b${eol}`);
  for (const b of ['é', 'x'.repeat(100_000), 'z']) {
    source.write(`1,${b}${eol}`);
    expect((await rows.next()).value).toEqual({ a: '1', b });
  }
  await rows.return();
});

test('it pulls no faster than it is read, and reports the bytes', async () => {
  let pulls = 0;
  async function* endless() {
    for (;;) yield `${pulls++},é\n`;
  }
  const seen = [];
  const onProgress = (bytes) => seen.push(bytes);
  const rows = CsvFileObject.stream(endless(), { separator: ',', columns: ['a', 'b'], onProgress });
  await turn();
  expect(pulls).toBe(0);
  await Promise.all([rows.next(), rows.next()]);
  await turn();
  expect([pulls, seen]).toEqual([2, [5, 10]]);
});

describe('the source is cancelled', () => {
  /** Each gives its text, and then waits for ever. */
  const sources = {
    'a web stream'(text) {
      let isCancelled = false;
      const source = new ReadableStream({
        start: (controller) => controller.enqueue(text),
        cancel: () => void (isCancelled = true),
      });
      return [source, () => isCancelled && !source.locked];
    },
    'a Node stream'(text) {
      const source = new PassThrough();
      source.write(text);
      return [source, () => source.destroyed];
    },
    'an iterator'(text) {
      let isCancelled = false;
      const chunks = [text];
      const iterator = {
        next: async () => ({ value: chunks.pop() ?? (await new Promise(() => {})) }),
        return: async () => ({ done: (isCancelled = true) }),
      };
      return [{ [Symbol.asyncIterator]: () => iterator }, () => isCancelled];
    },
  };

  test.each(Object.entries(sources))('for %s', async (_, open) => {
    const reason = new Error('Stop');
    const endings = [
      (rows) => rows.return(),
      async (rows) => {
        for await (const row of rows) return row;
      },
      (rows) => expect(collect(rows)).rejects.toThrow(/3 fields/),
      (rows, controller) => {
        controller.abort(reason);
        return expect(rows.next()).rejects.toBe(reason);
      },
    ];
    for (const end of endings) {
      const [source, isCancelled] = open('a,b\n1,2\n1,2,3\n');
      const controller = new AbortController();
      await end(CsvFileObject.stream(source, { ...GIVEN, signal: controller.signal }), controller);
      expect([isCancelled(), getEventListeners(controller.signal, 'abort')]).toEqual([true, []]);
    }

    const [source, isCancelled] = open('a,b\n');
    const controller = new AbortController();
    const waiting = CsvFileObject.stream(source, { signal: controller.signal }).next();
    await turn();
    controller.abort(reason);
    await expect(waiting).rejects.toBe(reason);
    expect(isCancelled()).toBe(true);
  });
});

test("the source's error comes after its whole rows, and half a row never does", async () => {
  async function* broken() {
    yield 'a,b\n1,2\n3,';
    throw new Error('Connection lost');
  }
  expect(await outcome(() => CsvFileObject.stream(broken(), GIVEN))).toEqual([
    { a: '1', b: '2' },
    'Connection lost',
  ]);
});

// Vitest fails the run on an error that nothing listens for.
describe('a read stream of a missing file does not end the process', () => {
  const missing = () => createReadStream(join(folder({}), 'missing.csv'));
  const closing = (source) => new Promise((resolve) => source.on('close', resolve));

  test.each([
    [
      'an aborted signal',
      (source) => collect(CsvFileObject.stream(source, { signal: AbortSignal.abort() })),
      /abort/,
    ],
    ['a bad option', (source) => CsvFileObject.stream(source, { separator: ';;' }), /single/],
    ['header: false', (source) => CsvFileObject.stream(source, { header: false }), /columns/],
  ])('after %s', async (_, read, message) => {
    const source = missing();
    const closed = closing(source);
    await expect(async () => read(source)).rejects.toThrow(message);
    await closed;
  });

  test('after return() before the first row', async () => {
    const source = missing();
    const closed = closing(source);
    expect((await CsvFileObject.stream(source).return()).done).toBe(true);
    await closed;
  });

  test('and a loop that begins late still gets the error', async () => {
    const source = missing();
    const rows = CsvFileObject.stream(source);
    await closing(source);
    await expect(collect(rows)).rejects.toThrow('ENOENT');
  });
});
