import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { OUTPUT, PROJECT } from '../scripts/paths.js';
import { base, isMounted, open, origin, PHONE } from './browser.js';
import { codeThatDoesNotFit, labelSizes } from './layout.js';

const paths = readdirSync(OUTPUT, { recursive: true }).filter(
  (path) => path.endsWith('.html') && path !== '404.html',
);

const windowOf = (width) => ({ width, height: 800 });

test('every page fits a phone and a window of 1,200 px, and every link leads somewhere', async () => {
  assert.ok(paths.length > 100);
  const page = await open('', { viewport: PHONE });
  const faults = [];
  const anchors = new Map();
  const links = new Map();
  for (const path of paths) {
    await page.setViewportSize(PHONE);
    await page.goto(base + path);
    await isMounted(page);
    await page.waitForFunction(() => !document.querySelector('.diagram:empty'));
    const found = await page.evaluate(() => ({
      ids: Array.from(document.querySelectorAll('[id]'), (element) => element.id),
      hrefs: Array.from(document.links, (link) => link.href),
      overflow: document.documentElement.scrollWidth - innerWidth,
    }));
    if (found.overflow) faults.push(`${path} scrolls sideways`);
    const smallest = Math.min(...(await page.evaluate(labelSizes)));
    if (smallest < 11.9) faults.push(`${path} has a label of ${smallest} px`);
    await page.setViewportSize(windowOf(1200));
    for (const code of await page.evaluate(codeThatDoesNotFit)) faults.push(`${path}: ${code}`);
    anchors.set(base + path, new Set(['', ...found.ids]));
    for (const href of found.hrefs) links.set(href, path);
  }

  const broken = [...links].filter(([href]) => {
    const { origin, pathname, hash } = new URL(href);
    return !anchors
      .get(origin + pathname.replace(/\/$/, '/index.html'))
      ?.has(decodeURIComponent(hash.slice(1)));
  });
  assert.deepEqual({ faults, broken }, { faults: [], broken: [] });
});

test('100 columns fit at every wider layout, beside a whole sidebar', async () => {
  const page = await open('architecture.html');
  await isMounted(page);
  await page
    .locator('pre .line')
    .first()
    .evaluate((line) => (line.textContent = 'x '.repeat(49) + 'xx'));
  for (const width of [1200, 1280, 1440, 1500, 1920]) {
    await page.setViewportSize(windowOf(width));
    assert.deepEqual([width, await page.evaluate(codeThatDoesNotFit)], [width, []]);
    assert.ok((await page.locator('.VPSidebar .nav').boundingBox()).width > 180);
  }
});

test('a class diagram is redrawn in light letters for the dark theme', async () => {
  const page = await open('lessons/decorator.html');
  const label = page.locator('.diagram .nodeLabel p').first();
  const red = () => label.evaluate((p) => Number(/\d+/.exec(getComputedStyle(p).color)));
  assert.ok((await red()) < 80);
  const id = await page.locator('.diagram svg').getAttribute('id');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.locator(`[id="${id}"]`).waitFor({ state: 'detached' });
  assert.ok((await red()) > 180);
});

test("the sidebar's groups are the headings over the tables of pages", async () => {
  for (const [path, file] of [
    ['', 'README.md'],
    ['lessons/', 'docs/lessons/index.md'],
  ]) {
    const headings = readFileSync(join(PROJECT, file), 'utf8')
      .split(/^#+ /m)
      .filter((section) => /^\| \[.+?\]\([\w/-]+\.md\)/m.test(section))
      .map((section) => section.split('\n')[0]);
    assert.ok(headings.length > 2);
    const page = await open(path);
    assert.deepEqual(await page.locator('.VPSidebar h2').allTextContents(), headings);
  }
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
