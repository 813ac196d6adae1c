// Drives the playground as a student would.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONTENT, PROJECT } from '../scripts/paths.js';
import { open } from './browser.js';

export const lessons = JSON.parse(readFileSync(join(CONTENT, 'lessons.json'), 'utf8'));

export const COMPILER = /\/compiler\.[^/]*js$/;

/** Opens a page on which the compiler never answers, which saves seconds where types do not matter. */
export function openUnchecked(path, { prepare, ...options } = {}) {
  return open(path, {
    ...options,
    async prepare(page) {
      await page
        .context()
        .route(COMPILER, (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
      await prepare?.(page);
    },
  });
}

export const solutionOf = (name) =>
  readFileSync(join(PROJECT, 'examples/exercises', name, 'solution.ts'), 'utf8');

export const editorOf = (page) => page.getByRole('textbox', { name: 'Program' });

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const choose = (page, name) => page.getByLabel('Lesson').selectOption(name);
export const isReady = (page) => page.locator('.playground[data-state=ready]').waitFor();

/** Pastes over everything, because the editor draws only the lines that are in view. */
export async function write(page, code) {
  await editorOf(page).press('ControlOrMeta+a');
  await editorOf(page).evaluate((editor, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, code);
}

/** The lines that are in view. */
export async function shown(page) {
  await page.locator('.playground:not([data-state=loading])').waitFor();
  return (await page.locator('.cm-line').allTextContents()).join('\n');
}

export async function run(page, code) {
  if (code) await write(page, code);
  await press(page, 'Run');
  await page.locator('[data-state=done]').waitFor();
  const [error] = await page.locator('.playground .error').allTextContents();
  return { output: await page.locator('[role=log]').textContent(), error };
}

export async function typeErrors(page) {
  await page.locator('[data-types=checked]').waitFor({ timeout: 60_000 });
  return page.locator('.types li').allTextContents();
}
