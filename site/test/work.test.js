import assert from 'node:assert/strict';
import { test } from 'node:test';
import { base, origin, PHONE } from './browser.js';
import {
  choose,
  editorOf,
  isReady,
  openUnchecked,
  press,
  run,
  shown,
  solutionOf,
  write,
} from './playground.js';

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

const EXERCISE = 'playground.html?program=decorator-exercise';
const shows = (page, text) => editorOf(page).getByText(text, { exact: true }).waitFor();

async function typeAtEnd(page, text) {
  await editorOf(page).press('ControlOrMeta+End');
  await page.keyboard.type(text);
}

test('a tab follows the work of another, and so does not overwrite it', async () => {
  const first = await openUnchecked(EXERCISE);
  await isReady(first);
  const second = await openUnchecked(EXERCISE, { beside: first });
  await write(second, '// answer');
  await shows(first, '// answer');
  await typeAtEnd(first, ' !');
  await shows(second, '// answer !');
  await second.reload();
  assert.equal(await shown(second), '// answer !');
});

test('a tab that has heard nothing gives way to the newer work', async () => {
  const page = await openUnchecked(EXERCISE);
  await write(page, '// older');
  // A page gets no event for its own writing, as a sleeping tab gets none for another's.
  await page.evaluate(() =>
    localStorage.setItem('spl-ts-playground:decorator-exercise', '// newer'),
  );
  await page.keyboard.type('!');
  await page.getByText('from another tab').waitFor();
  await page.reload();
  assert.equal(await shown(page), '// newer');
  await press(page, 'Undo');
  assert.equal(await shown(page), '// older!');
});

test('on a phone, Undo takes back each Reset after a reload, and loses nothing typed since', async () => {
  const page = await openUnchecked(EXERCISE, { viewport: PHONE, hasTouch: true });
  const tap = (name) => page.getByRole('button', { name, exact: true }).tap();
  for (const code of ['// first', '// second']) {
    await write(page, code);
    await tap('Reset');
    await tap('Reset');
  }
  await write(page, '// third');
  for (const code of ['// second', '// first', '// third']) {
    await page.reload();
    await isReady(page);
    await tap('Undo');
    assert.equal(await shown(page), code);
  }
});

test('Undo takes back "Replace my work" after a reload', async () => {
  const page = await openUnchecked(EXERCISE);
  const link = await linkTo(page, '// sent');
  await write(page, '// mine');
  await page.goto(link);
  await press(page, 'Replace my work with this');
  await page.reload();
  assert.equal(await shown(page), '// sent');
  await press(page, 'Undo');
  assert.equal(await shown(page), '// mine');
  assert.equal(await page.getByRole('button', { name: 'Undo' }).isDisabled(), true);
});

test("a link's code and address outlast a jump within the page", async () => {
  const link = await linkTo(await openUnchecked(EXERCISE), '// sent');
  const page = await openUnchecked(link.slice(base.length));
  await isReady(page);
  for (const name of ['Skip to content', 'Permalink to "Limits"']) {
    await page.getByRole('link', { name }).press('Enter');
    assert.equal(page.url(), link);
    assert.equal(await shown(page), '// sent');
  }
  await page.reload();
  assert.equal(await shown(page), '// sent');

  await page.locator('.VPNavBarMenu').getByRole('link', { name: 'Playground' }).click();
  await page.locator('.linked').waitFor({ state: 'detached' });
  await page.goBack();
  await shows(page, '// sent');
});

test("a link opens on the sender's code again, and one's edits are called one's own", async () => {
  const link = await linkTo(await openUnchecked(EXERCISE), '// sent');
  const page = await openUnchecked(link.slice(base.length));
  const notice = page.locator('.linked');
  await write(page, '// edited');
  assert.match(await notice.innerText(), /^These are your edits/);

  await page.goto(base);
  await page.goto(link);
  assert.equal(await shown(page), '// sent');
  assert.match(await notice.innerText(), /^This code came from a link/);
  await press(page, 'Show my edits to it');
  assert.equal(await shown(page), '// edited');

  await press(page, "Show the sender's code");
  await typeAtEnd(page, '!');
  await press(page, 'Undo');
  assert.equal(await shown(page), '// edited');
});

test('the work and the links of version 0.3.0 open', async () => {
  const fragment =
    '#code=H4sIAAAAAAAAA6tWykvMTVWyUkpJTc4vSizJL9JNrUgtSs4sTlXSUUrOTwHJ6esrFKfmlSgcXqlUCwD5oUjXMQAAAA';
  const localStorage = [
    { name: 'spl-ts-playground:decorator-exercise', value: '// mine' },
    { name: `spl-ts-playground:${fragment}`, value: '// edited' },
  ];
  const page = await openUnchecked(EXERCISE + fragment, {
    storageState: { cookies: [], origins: [{ origin, localStorage }] },
  });
  assert.equal(await shown(page), '// sent é');
  await press(page, 'Show my edits to it');
  assert.equal(await shown(page), '// edited');
  await press(page, 'Show my own work');
  assert.equal(await shown(page), '// mine');
});

test('the list marks what is begun and what passes, and an edit ends a pass', async () => {
  const before = await openUnchecked(EXERCISE);
  await run(before, solutionOf('decorator'));
  await choose(before, 'observer-exercise');
  await run(before, '// not yet');

  const page = await openUnchecked(EXERCISE, {
    storageState: await before.context().storageState(),
  });
  await isReady(page);
  const marks = async () =>
    (await page.locator('option').allTextContents()).filter((text) => /^[✓●]/.test(text)).sort();
  assert.deepEqual(await marks(), ['● Observer exercise (begun)', '✓ Decorator exercise (passes)']);

  const checks = page.getByRole('region', { name: 'Checks' });
  await run(page);
  assert.match(await checks.innerText(), /^(\d+) of \1 checks pass/);
  await typeAtEnd(page, 'broken');
  assert.equal(
    await checks.innerText(),
    'The code has changed since it was checked. Run it again.',
  );
  assert.deepEqual(await marks(), ['● Decorator exercise (begun)', '● Observer exercise (begun)']);
});
