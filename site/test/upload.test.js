import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { open, origin } from './browser.js';

const folder = mkdtempSync(join(tmpdir(), 'spl-upload-'));
after(() => rmSync(folder, { recursive: true }));

const PAGE = `<!doctype html>
<link rel="icon" href="data:," />
<input type="file" aria-label="Statement" />
<output></output>
<script type="module">
  import { CsvFileObject } from '/library/index.js';

  const [input, output] = document.querySelectorAll('input, output');
  input.onchange = async () => {
    const controller = new AbortController();
    const result = { count: 0 };
    const options = { signal: controller.signal, onProgress: (bytes) => (result.bytes = bytes) };
    try {
      for await (const row of CsvFileObject.stream(input.files[0], options)) {
        result.count++;
        result.last = row;
        if (row.Text === 'stop') controller.abort();
      }
    } catch (error) {
      result.error = error.name + ': ' + error.message;
    }
    output.textContent = JSON.stringify(result);
  };
</script>`;

/** Chooses a file on disk in a page's file input, and gives what the page made of it. */
async function upload(text) {
  const path = join(folder, 'statement.csv');
  writeFileSync(path, text, 'latin1');
  const page = await open('about:blank', { within: '' });
  await page.route(`${origin}/upload`, (route) =>
    route.fulfill({ contentType: 'text/html', body: PAGE }),
  );
  await page.goto(`${origin}/upload`);
  await page.getByLabel('Statement').setInputFiles(path);
  return JSON.parse(await page.locator('output:not(:empty)').textContent());
}

const TOP = 'Account;Main\r\n\r\nDay;Text;Amount\r\n';
const MANY = '1.1.;Tea;-3,50\r\n'.repeat(200_000);

test('a file from a file input is streamed, with its dialect guessed', async () => {
  const text = `${TOP}${MANY}2.1.;"Caf\xe9; 5 \x80";-5,00\r\n`;
  assert.deepEqual(await upload(text), {
    count: 200_001,
    bytes: text.length,
    last: { Day: '2.1.', Text: 'Café; 5 €', Amount: '-5,00' },
  });
});

test('a signal stops it before the rest is read', async () => {
  const { count, bytes, error } = await upload(`${TOP}1.1.;stop;0\r\n${MANY}`);
  assert.deepEqual([count, bytes < MANY.length / 4], [1, true]);
  assert.match(error, /^AbortError/);
});

test('an error names the file and the line', async () => {
  const { error } = await upload(`${TOP}1.1.;Tea;-3,50\r\n2.1.;Bun;-2,00;x\r\n`);
  assert.match(error, /line 5 of statement\.csv/);
});
