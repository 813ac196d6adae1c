import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after, afterEach } from 'node:test';
import { chromium } from 'playwright-core';
import { OUTPUT, PROJECT } from '../scripts/paths.js';
import { serve } from '../scripts/serve.js';

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found)
    throw new Error('No Chromium is on the PATH: install it, or set CHROMIUM to its path');
  return found;
}

/** The same files are served at the root and under a path that the build has never heard of. */
export const { server, origin } = await serve({
  '/some/course/': OUTPUT,
  '/library/': join(PROJECT, 'dist/esm'),
  '/dist/': join(PROJECT, 'dist'),
  '/': OUTPUT,
});
export const base = `${origin}/some/course/`;

const browser = await chromium.launch({ executablePath: findChromium() });
const problems = [];

export const PHONE = { width: 360, height: 740 };

/**
 * Opens a page, after `prepare` has had it. A console error, a failed request, or one that leaves
 * `within`, fails the test, unless it matches `tolerate`. It is a tab `beside` another page, or
 * else has a browser profile to itself.
 */
export async function open(path, { within = base, beside, prepare, tolerate, ...options } = {}) {
  const context = beside?.context() ?? (await browser.newContext(options));
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  const note = (what) => tolerate?.test(what) || problems.push(`${page.url()}: ${what}`);
  page.on('console', (message) => message.type() === 'error' && note(message.text()));
  page.on('pageerror', note);
  page.on(
    'response',
    (response) => response.status() >= 400 && note(`${response.status()} for ${response.url()}`),
  );
  page.on(
    'request',
    (request) =>
      /^http/.test(request.url()) &&
      !request.url().startsWith(within) &&
      note(`fetched ${request.url()}`),
  );
  await prepare?.(page);
  await page.goto(within + path);
  return page;
}

export const isMounted = (page) =>
  page.waitForFunction(() => document.querySelector('#app')?.__vue_app__);

afterEach(async () => {
  const found = problems.splice(0);
  await Promise.all(browser.contexts().map((context) => context.close()));
  assert.deepEqual(found, []);
});

after(async () => {
  await browser.close();
  server.close();
});
