import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer, request as send } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { CsvFileObject } from 'spl-ts';
import { describe, expect, onTestFinished, test } from 'vitest';

const GIVEN = { separator: ',', headerLine: 1 };
const ROWS = '1,2\n'.repeat(100_000);

/** Starts a server, and opens a request to it. */
async function connect(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const request = send({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
  onTestFinished(() => {
    request.destroy();
    server.closeAllConnections();
    server.close();
  });
  return request;
}

/** Uploads to a handler that answers 400 with what `read` returns or throws. */
async function answerTo(read, upload) {
  const request = await connect(async (incoming, response) => {
    const outcome = await read(incoming).catch((error) => error.message);
    // A handler may have more to wait for before it answers.
    setTimeout(() => response.writeHead(400).end(outcome), 5);
  });
  upload(request);
  const [response] = await once(request, 'response');
  return `${response.statusCode} ${Buffer.concat(await response.toArray())}`;
}

async function readAll(rows) {
  for await (const row of rows) void row;
}

const sources = {
  'the request': (request) => request,
  'its web stream': (request) => Readable.toWeb(request),
  'a stream piped from it': (request) => request.pipe(new PassThrough()),
  'a stream made from it': (request) => Readable.from(request),
  async *'a generator over it'(request) {
    yield* request;
  },
};

describe.each(Object.entries(sources))('a handler that reads %s can answer', (_, sourceOf) => {
  const open = (request, options) => CsvFileObject.stream(sourceOf(request), options);

  test.each([
    ['a bad row', /^400 .*3 fields/, (request) => readAll(open(request))],
    [
      'leaving the loop',
      /^400 1$/,
      async (request) => {
        for await (const row of open(request)) return row.a;
      },
    ],
    [
      'an abort before the first row',
      /^400 Stop$/,
      (request) => readAll(open(request, { signal: AbortSignal.abort(new Error('Stop')) })),
    ],
    ['bad options', /^400 Options must/, async (request) => open(request, ';')],
  ])('after %s', async (_, answer, read) => {
    const upload = (request) => request.end(`a,b\n${ROWS}1,2,3\n${ROWS}`);
    expect(await answerTo(read, upload)).toMatch(answer);
  });

  test('after an abort while the upload has stalled', async () => {
    const controller = new AbortController();
    const text = `a,b\n${ROWS}`;
    const read = async (request) => {
      let count = 0;
      for await (const row of open(request, { ...GIVEN, signal: controller.signal })) {
        if (row && ++count === 100_000) setTimeout(() => controller.abort(new Error('Too slow')));
      }
    };
    expect(await answerTo(read, (request) => request.write(text))).toBe('400 Too slow');
  });
});

test.each([0, 1])('a download that is left after %i rows loses its connection', async (count) => {
  let closed;
  const request = await connect((_, response) => {
    closed = once(response, 'close');
    response.write(`a,b\n${ROWS}`);
  });
  const [response] = await once(request.end(), 'response');
  const rows = CsvFileObject.stream(response);
  if (count) await rows.next();
  await rows.return();
  await closed;
  expect(response.socket.destroyed).toBe(true);
});

test.each([0, 1])('a file stream that is left after %i rows is closed', async (count) => {
  const file = createReadStream('examples/files/orders.csv', { highWaterMark: 8 });
  const closed = new Promise((resolve) => file.on('close', resolve));
  const rows = CsvFileObject.stream(file, { separator: '|', columns: ['line'], enclosure: '' });
  if (count) await rows.next();
  await rows.return();
  await closed;
  expect([file.closed, file.readableEnded]).toEqual([true, false]);
});
