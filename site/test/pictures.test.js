import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { open } from './browser.js';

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
      const items = async (selector) =>
        (await panel.locator(selector).allTextContents()).join(' ').replace(/ +/g, ' ').trim();
      await press('Insert');
      assert.deepEqual((await captions()).slice(1, -1), [
        'Compare 45 with 7: 7 belongs higher.',
        'Compare 12 with 7: 7 belongs higher.',
      ]);
      assert.deepEqual(
        [await items('.box'), await items('text')],
        Array(2).fill('7 20 12 30 50 61 45'),
      );
      await press('Extract');
      assert.match((await captions()).at(-1), /Extracted 7/);
      assert.equal(await items('.box'), '12 20 45 30 50 61');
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
        [
          'The body runs with the key 1 and the value 2.',
          'The body runs with the key 2 and the value 4.',
        ],
      );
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
