import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { OUTPUT, PROJECT } from '../scripts/paths.js';
import { base, open, origin } from './browser.js';

const paths = readdirSync(OUTPUT, { recursive: true }).filter(
  (path) => path.endsWith('.html') && path !== '404.html',
);
const isMounted = (page) => page.waitForFunction(() => document.querySelector('#app').__vue_app__);

test('every page loads at phone width without an error, and every link leads somewhere', async () => {
  assert.ok(paths.length > 100);
  const page = await open('', { viewport: { width: 360, height: 740 } });
  const anchors = new Map();
  const links = new Map();
  for (const path of paths) {
    await page.goto(base + path);
    await isMounted(page);
    await page.waitForFunction(() => !document.querySelector('.diagram:empty'));
    const found = await page.evaluate(() => ({
      ids: Array.from(document.querySelectorAll('[id]'), (element) => element.id),
      hrefs: Array.from(document.links, (link) => link.href),
      overflow: document.documentElement.scrollWidth - innerWidth,
    }));
    assert.equal(found.overflow, 0, `${path} scrolls sideways`);
    anchors.set(base + path, new Set(['', ...found.ids]));
    for (const href of found.hrefs) links.set(href, path);
  }

  const broken = [...links].filter(([href]) => {
    const { origin, pathname, hash } = new URL(href);
    return !anchors
      .get(origin + pathname.replace(/\/$/, '/index.html'))
      ?.has(decodeURIComponent(hash.slice(1)));
  });
  assert.deepEqual(broken, []);
});

test('a lesson shows lines of the source, under the path of their file', async () => {
  const page = await open('lessons/observer.html');
  const link = page.getByRole('link', { name: 'Subject.notify', exact: true });
  const excerpt = page.locator(await link.evaluate(({ hash }) => hash));
  const path = await excerpt.locator('figcaption').innerText();
  const shown = await excerpt.locator('pre').textContent();
  const unindented = (text) => text.replace(/^ +/gm, '');
  assert.match(shown, /^\/\*\*[^]+\*\/\nnotify\(.*\{\n[^]+\n\}$/);
  assert.ok(unindented(readFileSync(join(PROJECT, path), 'utf8')).includes(unindented(shown)));
});

for (const within of [base, `${origin}/`]) {
  test(`search and navigation work under ${new URL(within).pathname}`, async () => {
    const page = await open('lessons/proxy.html', { within });
    await isMounted(page);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('setExtractFlags');
    await page.locator('.result[href*="SplPriorityQueue"]').first().click();
    await page.getByRole('heading', { level: 1, name: /SplPriorityQueue/ }).waitFor();
    await page.locator('.VPNavBarMenu').getByRole('link', { name: 'Pictures' }).click();
    await page.getByRole('group', { name: 'A heap' }).waitFor();
    assert.equal(page.url(), `${within}pictures.html`);
  });
}

test('the built library loads as plain ES modules, walks the DOM and reads CSV bytes', async () => {
  const page = await open('', { within: `${origin}/` });
  const result = await page.evaluate(async () => {
    const spl = await import('/library/index.js');
    const root = document.createElement('main');
    root.innerHTML = '<ul><li><b></b></li><li></li></ul><p></p>';
    const tree = new spl.RecursiveNodeIterator([root], (element) => element.children);
    const walk = new spl.RecursiveIteratorIterator(tree, spl.RecursiveIteratorIterator.SELF_FIRST);
    const windows1252 = Uint8Array.from('item;price\r\nCaf\xe9;3 \x80', (char) =>
      char.charCodeAt(0),
    );
    return {
      tags: walk
        .values()
        .map((element) => walk.getDepth() + element.localName)
        .toArray(),
      rows: [...spl.CsvFileObject.from(windows1252)],
    };
  });
  assert.deepEqual(result, {
    tags: ['0main', '1ul', '2li', '3b', '2li', '1p'],
    rows: [{ item: 'Café', price: '3 €' }],
  });
});
