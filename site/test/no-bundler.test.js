import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as barrel from '../../dist/esm/index.js';
import { PROJECT } from '../scripts/paths.js';
import { open, origin } from './browser.js';

const manual = readFileSync(join(PROJECT, 'docs/apps.md'), 'utf8');
const [, example] = /## Without a bundler\n[^]*?```html\n([^]*?)```/.exec(manual);

/** Opens the manual's page, as if it lay beside the minified file, and notes the scripts it fetches. */
async function openExample() {
  const page = await open('about:blank', { within: '' });
  const scripts = [];
  page.on(
    'request',
    (request) => request.resourceType() === 'script' && scripts.push(request.url()),
  );
  const body = `<!doctype html><link rel="icon" href="data:," />${example}`;
  await page.route(`${origin}/dist/page`, (route) =>
    route.fulfill({ contentType: 'text/html', body }),
  );
  await page.goto(`${origin}/dist/page`);
  return { page, scripts };
}

test("the manual's page runs from one file", async () => {
  const { page, scripts } = await openExample();
  assert.equal(await page.locator('output:not(:empty)').textContent(), '1, 2, 3');
  assert.deepEqual(scripts, [`${origin}/dist/spl-ts.min.js`]);
});

test("the file has the barrel's exports, the classes' names and the methods of serializable", async () => {
  const { page } = await openExample();
  const { names, texts } = await page.evaluate(async (url) => {
    const spl = await import(url);
    const queue = new spl.SplQueue([1]);
    return { names: Object.keys(spl), texts: [spl.serialize(queue), queue.serialize()] };
  }, `${origin}/dist/spl-ts.min.js`);
  assert.deepEqual(names, Object.keys(barrel));
  assert.deepEqual(texts, [barrel.serialize(new barrel.SplQueue([1])), 'i:4;:i:1;']);
});
