import assert from 'node:assert/strict';
import { test } from 'node:test';
import { origin, PHONE } from './browser.js';
import { choose, isReady, openUnchecked, press, run, shown, write } from './playground.js';

async function linkTo(page, code) {
  await write(page, code);
  await press(page, 'Copy link');
  return page.locator('.share input').inputValue();
}

test('work is kept for each program across a reload, until Reset', async () => {
  const page = await openUnchecked('playground.html?program=proxy');
  const original = await shown(page);
  await write(page, '// proxy');
  await choose(page, 'decorator-exercise');
  await write(page, '// exercise');
  await page.reload();
  assert.equal(await shown(page), '// exercise');
  await choose(page, 'proxy');
  assert.equal(await shown(page), '// proxy');

  const undo = () => page.getByRole('textbox', { name: 'Program' }).press('ControlOrMeta+z');
  await undo();
  assert.equal(await shown(page), '// proxy');
  await press(page, 'Reset');
  await undo();
  assert.equal(await shown(page), '// proxy');
  await press(page, 'Reset');
  await page.reload();
  assert.equal((await shown(page)).slice(0, 200), original.slice(0, 200));
  await choose(page, 'decorator-exercise');
  assert.equal(await shown(page), '// exercise');
});

test('without storage it says so, runs, and keeps work until a reload', async () => {
  const refuse = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Storage is off', 'SecurityError');
      },
    });
  const page = await openUnchecked('playground.html?program=proxy', {
    prepare: (page) => page.addInitScript(refuse),
    // VitePress reports that it cannot read the choice of theme.
    tolerate: /Storage is off/,
  });
  assert.equal((await run(page, 'console.log(1);')).output, '1\n');
  assert.match(await page.getByRole('alert').innerText(), /a reload will lose it/);
  await choose(page, 'newsletter');
  await choose(page, 'proxy');
  assert.equal(await shown(page), 'console.log(1);');
});

test('a link carries its code and exercise, runs nothing, and leaves saved work alone', async () => {
  const code = 'console.log("<img src=x> é 漢字 🎉 #%&");';
  const sender = await openUnchecked('playground.html?program=decorator-exercise', {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const link = await linkTo(sender, code);
  assert.equal(await sender.evaluate(() => navigator.clipboard.readText()), link);

  const page = await openUnchecked('playground.html?program=decorator-exercise', {
    viewport: PHONE,
  });
  await write(page, '// mine');
  await page.goto(link);
  await page.getByText('This code came from a link').waitFor();
  await page.reload();
  await isReady(page);
  assert.equal(await shown(page), code);
  assert.equal(
    await page.locator('iframe, .playground img[src=x], .output:not(:empty)').count(),
    0,
  );
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), 0);
  assert.equal((await run(page)).output, '<img src=x> é 漢字 🎉 #%&\n');
  await page.getByText('0 of 4 checks pass').waitFor();

  await write(page, '// theirs, edited');
  await page.reload();
  assert.equal(await shown(page), '// theirs, edited');
  await press(page, 'Show my own work');
  assert.equal(await shown(page), '// mine');

  await page.goto(link);
  await page.getByText('This code came from a link').waitFor();
  await press(page, 'Reset');
  await press(page, 'Replace my work with this');
  await page.reload();
  assert.equal(await shown(page), code);
  assert.equal(await page.locator('.linked').count(), 0);
});

test('a damaged link, or one to no program, says so', async () => {
  const page = await openUnchecked('playground.html', { within: `${origin}/` });
  const link = await linkTo(page, '// mine');
  const at = link.length - 20;
  const changed = link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1);
  for (const damaged of [link.slice(0, -4), changed, link.replace(/#.*/, '#code=é!')]) {
    await page.goto('about:blank');
    await page.goto(damaged);
    assert.match(await page.getByRole('alert').innerText(), /^This link is damaged/);
    assert.equal(await shown(page), '// mine');
  }
  await page.goto(`${origin}/playground.html?program=gone`);
  assert.match(await page.getByRole('alert').innerText(), /no program named "gone"/);
});
