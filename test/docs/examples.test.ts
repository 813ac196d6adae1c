import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { folder, ROOT, spawn } from '../support/run.js';
import { snippets } from './snippets.js';

const output = join(ROOT, '.tmp/snippets');
const pathOf = (name) => join(output, `${name.replace(/\W+/g, '-')}.ts`);

beforeAll(() => {
  rmSync(output, { recursive: true, force: true });
  mkdirSync(output, { recursive: true });
  for (const { name, code } of snippets) writeFileSync(pathOf(name), code);
  const config = { extends: '../../test/tsconfig.json', include: ['.'] };
  writeFileSync(join(output, 'tsconfig.json'), JSON.stringify(config));
});

test('every example compiles', () => {
  expect(snippets.length).toBeGreaterThan(40);
  expect(spawn('tsc', ['--project', output])).toMatchObject({ status: 0, stdout: '' });
});

test.each(snippets)('$name runs as it says', async ({ name }) => {
  process.chdir(folder());
  await expect(import(pathOf(name))).resolves.toBeDefined();
});
