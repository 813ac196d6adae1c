import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { CONTENT } from '../scripts/paths.js';
import { isMounted, open } from './browser.js';

const API = join(CONTENT, 'api');

test("a class's methods are in its outline, and a manual's page has one too, at every width", async () => {
  for (const [path, name] of [
    ['api/classes/SplObjectStorage.html', 'removeAllExcept()'],
    ['pictures.html', 'A heap'],
  ]) {
    const page = await open(path);
    await isMounted(page);
    for (const width of [390, 1200, 1280, 1440, 1920]) {
      await page.setViewportSize({ width, height: 800 });
      const button = page.getByRole('button', { name: 'On this page' });
      if (width < 1280 || (width < 1500 && !path.startsWith('api'))) await button.click();
      await page.locator('.outline-link:visible', { hasText: name }).click();
      await page.waitForURL(/#/);
    }
  }
});

test("a parameter's comment keeps its minus sign", async () => {
  const page = await open('api/classes/LimitIterator.html');
  const cell = page.getByRole('cell', { name: 'the default, means' });
  assert.match(await cell.innerText(), /^-1, the default/);
});

test('the type Source has a page, and every mention links to it', async () => {
  const page = await open('api/classes/LimitIterator.html');
  await page.locator('.vp-doc').getByRole('link', { name: 'Source', exact: true }).click();
  await page.getByRole('heading', { level: 1, name: /Source<V, K, S>/ }).waitFor();
  const unlinked = readdirSync(API, { recursive: true }).filter(
    (name) =>
      name.endsWith('.md') && /(?<!\[)`Source`\\</.test(readFileSync(join(API, name), 'utf8')),
  );
  assert.deepEqual(unlinked, []);
});

test("a search for a function, by PHP's name or ours, finds its page first", async () => {
  const page = await open('');
  await isMounted(page);
  await page.getByRole('button', { name: 'Search' }).click();
  async function firstFor(query) {
    await page.getByRole('searchbox').fill('');
    await page.locator('.result').first().waitFor({ state: 'detached' });
    await page.getByRole('searchbox').fill(query);
    return page.locator('.result').first().getAttribute('href');
  }

  const names = readdirSync(join(API, 'functions')).map((file) => file.replace('.md', ''));
  const wrong = [];
  for (const name of names.filter((one) => /[A-Z]/.test(one))) {
    const phpName = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    for (const query of [name, `${phpName}()`]) {
      const href = await firstFor(query);
      if (!href.includes(`/functions/${name}.html`)) wrong.push([query, href]);
    }
  }
  assert.deepEqual(wrong, []);
  assert.match(await firstFor('spl_object_id'), /splObjectId/);
  assert.match(await firstFor('SELF_FIRST'), /self_first/);
});
