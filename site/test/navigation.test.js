import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as wait } from 'node:timers/promises';
import { test } from 'node:test';
import sirv from 'sirv';
import { OUTPUT } from '../scripts/paths.js';
import { base, isMounted, open, origin, PHONE } from './browser.js';
import { isReady, openUnchecked } from './playground.js';

/** Waits for the pictures and diagrams, and for the frames in which the page makes room for them. */
async function isDrawn(page, pictures = 0) {
  await isMounted(page);
  await page.waitForFunction(
    (count) =>
      document.querySelectorAll('.panel').length === count &&
      !document.querySelector('.diagram:empty'),
    pictures,
  );
  for (let i = 0; i < 3; i++) await page.evaluate(() => new Promise(requestAnimationFrame));
}

const topOf = async (locator) => (await locator.boundingBox()).y;

for (const viewport of [{ width: 1280, height: 720 }, PHONE]) {
  test(`at ${viewport.width} px, a link leads to its picture, although those above come late`, async () => {
    const late = (route) => wait(300).then(() => route.continue());
    const page = await open('lessons/observer.html', {
      viewport,
      prepare: (page) => page.route(/HeapPicture/, late),
    });
    const heading = page.getByRole('heading', { name: 'A subject and its observers' });
    await isDrawn(page);
    await page.locator('.vp-doc a[href$="#a-subject-and-its-observers"]').first().click();
    for (const arrive of [() => {}, () => page.reload()]) {
      await arrive();
      await isDrawn(page, 3);
      const top = await topOf(heading);
      assert.ok(top > 0 && top < 200, `The heading is at ${top} px`);
    }

    await page.evaluate(() => scrollTo(0, 100));
    await isDrawn(page, 3);
    await page.evaluate(() => (document.querySelector('.vp-doc').style.paddingBottom = '99px'));
    await isDrawn(page, 3);
    assert.equal(await page.evaluate(() => scrollY), 100);
  });

  test(`at ${viewport.width} px, Back from the playground returns to the same place`, async () => {
    const page = await openUnchecked('lessons/observer.html', { viewport });
    const link = page.getByRole('link', { name: /^Run .* in the playground/ }).first();
    await isDrawn(page);
    await link.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    const before = await topOf(link);
    await link.click();
    await isReady(page);
    await page.goBack();
    await link.waitFor();
    await isDrawn(page);
    assert.ok(Math.abs((await topOf(link)) - before) < 2);
  });
}

async function followsLinks(page, within) {
  await page.waitForURL(`${within}lessons/`);
  await isMounted(page);
  await page.locator('.vp-doc').getByRole('link', { name: 'Observer' }).first().click();
  await page.getByRole('heading', { level: 1, name: 'Observer' }).waitFor();
}

test('a folder opens without its last slash', async () => {
  await followsLinks(await open('lessons'), base);
  await followsLinks(await open('lessons.html', { tolerate: /404/ }), base);
});

test('a last slash is added or dropped on a server that does not redirect', async (t) => {
  const server = createServer(sirv(OUTPUT, { dev: true }));
  t.after(() => (server.close(), server.closeAllConnections()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const within = `http://127.0.0.1:${server.address().port}/`;
  await followsLinks(await open('lessons', { within }), within);
  const page = await open('csv/', { within, tolerate: /404/ });
  await page.waitForURL(`${within}csv`);
  await isMounted(page);
});

for (const within of [base, `${origin}/`]) {
  test(`an unknown address under ${new URL(within).pathname} gets the site's 404 page`, async () => {
    for (const path of ['nothing', 'lessons/nothing.html', 'a/b/c/']) {
      const page = await open(path, { within, tolerate: /404/ });
      await page.getByRole('heading', { name: 'Page not found' }).waitFor();
      assert.equal((await page.request.get(within + path)).status(), 404);
      await page.getByRole('link', { name: 'Go to the manual' }).click();
      await page.getByRole('heading', { level: 1, name: 'spl-ts' }).waitFor();
      assert.equal(page.url(), within);
    }
  });
}
