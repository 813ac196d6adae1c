import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open } from './browser.js';

/** How light the corner of a screenshot is, from 0 to 255. */
async function cornerOf(bytes) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), -2, -2);
  return context.getImageData(0, 0, 1, 1).data[0];
}

for (const width of [360, 390, 1280]) {
  test(`at ${width} px, the benchmark's chart has whole labels of 12 px, in the site's theme`, async () => {
    const page = await open('performance.html', {
      viewport: { width, height: 800 },
      // For a bare image, the browser asks for an icon.
      tolerate: /Failed to load resource|favicon/,
    });
    const chart = page.locator('.vp-doc img[src$=".svg"]');
    await chart.evaluate((image) => image.decode());
    const lightness = async () => page.evaluate(cornerOf, [...(await chart.screenshot())]);
    await chart.evaluate((image) => (image.style.maxHeight = '100px'));
    assert.ok((await lightness()) > 200);
    await page.evaluate(() => document.documentElement.classList.add('dark'));
    assert.ok((await lightness()) < 60);

    // An image hides its elements, so the file is measured in a window as wide as the image.
    await chart.evaluate((image) => (image.style.maxHeight = ''));
    const box = await chart.boundingBox();
    assert.equal(box.width, (await page.locator('.vp-doc').boundingBox()).width);
    await page.setViewportSize({ width: Math.floor(box.width), height: 800 });
    await page.goto(await chart.evaluate((image) => image.src));
    const { height, labels } = await page.evaluate(() => ({
      height: document.documentElement.height.baseVal.value,
      labels: Array.from(document.querySelectorAll('text'), (label) => {
        const { left, right } = label.getBoundingClientRect();
        const size = parseFloat(getComputedStyle(label).fontSize) * label.getScreenCTM().a;
        return {
          text: label.textContent,
          isLegible: size >= 12 && left >= 0 && right <= innerWidth,
        };
      }),
    }));
    assert.equal(box.height, height);
    assert.ok(labels.length > 20);
    assert.deepEqual(
      labels.filter(({ isLegible }) => !isLegible),
      [],
    );
  });
}
