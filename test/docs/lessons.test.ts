import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { ROOT } from '../support/run.js';

const pages = readdirSync(join(ROOT, 'docs'), { recursive: true }).filter((name) =>
  name.endsWith('.md'),
);
const text = pages.map((name) => readFileSync(join(ROOT, 'docs', name), 'utf8')).join('\n');

test.each(readdirSync(join(ROOT, 'examples/lessons')))(
  '%s prints what its lesson shows',
  async (name) => {
    const shown = new RegExp(`examples/lessons/${name}\\)\\n\\n\`\`\`text\\n([^]*?)\`\`\``).exec(
      text,
    )?.[1];
    let printed = '';
    const log = vi.spyOn(console, 'log').mockImplementation((line) => (printed += `${line}\n`));
    await import(join(ROOT, 'examples/lessons', name)).finally(() => log.mockRestore());
    expect(printed).toBe(shown);
  },
);

test('every file that the manual names exists', () => {
  const paths = Array.from(
    text.matchAll(/(?:`|\]\((?:\.\.\/)+)((?:src|test|examples|bench|ecosystem)\/[\w./-]*)[`)]/g),
    ([, path]) => path,
  );
  expect(paths.length).toBeGreaterThan(30);
  expect(paths.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});
