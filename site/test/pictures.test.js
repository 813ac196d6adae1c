import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import {
  extractFrames,
  insertFrames,
  layoutOf,
  WatchedHeap,
} from '../.vitepress/theme/pictures/heap-frames.js';
import { open } from './browser.js';

const arrayIn = async (panel) =>
  (await panel.locator('.box').allTextContents()).map((text) => text.trim()).join(' ');

/** The circles' numbers, by where each is going: level by level, from the left. */
const treeIn = (panel) =>
  panel.locator('svg g').evaluateAll((circles) =>
    circles
      .map(({ style, textContent }) => ({ at: new DOMMatrix(style.transform), textContent }))
      .sort((a, b) => a.at.f - b.at.f || a.at.e - b.at.e)
      .map(({ textContent }) => textContent.trim())
      .join(' '),
  );

test("in a heap's frames one element moves a level at a time, to where the real heap has it", () => {
  const heap = new WatchedHeap();
  const isParent = (a, b) => (b - 1) >> 1 === a;
  let seed = 1;
  for (let round = 0; round < 2000; round++) {
    seed = (seed * 48271) % 2147483647;
    const number = seed % 31;
    const isExtract = layoutOf(heap).includes(number);
    const frames = isExtract ? extractFrames(heap).slice(1) : insertFrames(heap, number);
    for (const [i, { items, text }] of frames.entries()) {
      const moved = [...items.keys()].filter((at) => i && items[at] !== frames[i - 1].items[at]);
      assert.ok(
        /rises|sinks/.test(text) ? moved.length === 2 && isParent(...moved) : !moved.length,
      );
    }
    assert.deepEqual(frames.at(-1).items, layoutOf(heap));
  }
});

for (const [look, options] of Object.entries({
  'light, on a desk': { colorScheme: 'light' },
  'dark, on a phone': { colorScheme: 'dark', viewport: { width: 360, height: 740 } },
})) {
  describe(`by keyboard, ${look}`, () => {
    async function picture(name) {
      const page = await open('pictures.html', options);
      const panel = page.getByRole('group', { name });
      await panel.waitFor();
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), 0);

      const button = (label) => panel.getByRole('button', { name: label });
      /** Steps to the end, and gives every caption on the way. */
      async function captions() {
        const all = [await panel.locator('.caption').textContent()];
        await button('Step').focus();
        while ((await button('Step').getAttribute('aria-disabled')) === 'false') {
          await page.keyboard.press('Enter');
          all.push(await panel.locator('.caption').textContent());
        }
        return all;
      }
      return { panel, captions, press: (label) => button(label).press('Enter') };
    }

    test('the heap shows its comparisons, as a tree and as an array', async () => {
      const { panel, captions, press } = await picture('A heap');
      await press('Insert');
      assert.deepEqual((await captions()).slice(1, -1), [
        'Compare 45 with 7: 7 belongs higher.',
        '45 moves down, and 7 rises.',
        'Compare 12 with 7: 7 belongs higher.',
        '12 moves down, and 7 rises.',
      ]);
      assert.deepEqual(
        [await arrayIn(panel), await treeIn(panel)],
        Array(2).fill('7 20 12 30 50 61 45'),
      );
      await press('Extract');
      assert.match((await captions()).at(-1), /Extracted 7/);
      assert.equal(await arrayIn(panel), '12 20 45 30 50 61');
    });

    test('calls travel inward through the stack', async () => {
      const all = await (await picture('A stack of iterators')).captions();
      assert.deepEqual(all.slice(1, 5), [
        'for...of calls rewind() on LimitIterator.',
        'LimitIterator calls rewind() on CallbackFilterIterator.',
        'CallbackFilterIterator calls rewind() on ArrayIterator.',
        'CallbackFilterIterator calls valid() on ArrayIterator.',
      ]);
      assert.deepEqual(
        all.filter((text) => text.startsWith('The body')),
        ['The body runs with the value 2.', 'The body runs with the value 4.'],
      );
    });

    test('an element is seen to rise and to sink, forwards and back', async () => {
      const { panel, press } = await picture('A heap');
      await panel.getByLabel('Number').fill('5');
      for (const [buttons, items] of [
        [['Insert', 'Step', 'Step'], '12 20 5 30 50 61 45'],
        [['Step', 'Step'], '5 20 12 30 50 61 45'],
        [['Back'], '12 20 5 30 50 61 45'],
        [['Restart'], '12 20 45 30 50 61 5'],
        [['Extract', 'Step'], '45 20 12 30 50 61'],
        [['Step', 'Step', 'Step'], '12 20 45 30 50 61'],
      ]) {
        for (const name of buttons) await press(name);
        assert.deepEqual([await arrayIn(panel), await treeIn(panel)], [items, items]);
      }
    });

    test("the stack runs on the reader's numbers and limit, and the loop asks for no key", async () => {
      const { panel, captions } = await picture('A stack of iterators');
      for (const [numbers, limit, got] of [
        ['8 -3, -6 0', '2', '[8, -6]'],
        ['[2, 2]', '-1', '[2, 2]'],
        ['2', '0', '[]'],
        ['', '1', '[]'],
      ]) {
        await panel.getByLabel('Numbers').fill(numbers);
        await panel.getByLabel('Limit').fill(limit);
        assert.doesNotMatch((await captions()).join(), /for\.\.\.of calls key/);
        assert.equal(await panel.locator('.box small').first().innerText(), `has got ${got}`);
      }
      await panel.getByLabel('Numbers').fill('1, two');
      assert.match(await panel.getByRole('alert').innerText(), /"two" is not a whole number/);
    });

    test('a round goes back, takes another turn, and restarts', async () => {
      const { panel, captions, press } = await picture('A subject and its observers');
      const heard = async () => (await panel.locator('.heard').allInnerTexts()).join('; ');
      for (const name of ['Notify', 'Step']) await press(name);
      assert.equal(await heard(), 'heard 1; heard 1; heard nothing');
      await press('Back');
      assert.equal(await heard(), 'heard 1; heard nothing; heard nothing');
      const mailer = panel.getByRole('checkbox', { name: /Mailer/ });
      await mailer.press('Space');
      assert.deepEqual(await captions(), ['Mailer is detached.', 'The round of event 1 is over.']);
      await press('Restart');
      assert.equal(await heard(), 'heard nothing; heard nothing; heard nothing');
      assert.equal(await mailer.isChecked(), true);
    });

    test('observers come and go during a round', async () => {
      const { panel, captions, press } = await picture('A subject and its observers');
      await press('Notify');
      for (const name of [/Mailer/, /Alarm/])
        await panel.getByRole('checkbox', { name }).press('Space');
      await captions();
      await press('Notify');
      assert.match((await captions()).join(), /Alarm, with event 2.*Logger, with event 2.*over/);
      const heard = await panel.locator('.heard').allTextContents();
      assert.deepEqual(
        heard.map((text) => text.trim()),
        ['heard 1, 2', 'heard nothing', 'heard 2'],
      );
    });
  });
}
