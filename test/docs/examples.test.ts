import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { folder, ROOT, spawn } from '../support/run.js';
import { ports } from './guide.js';
import { recipes, snippets } from './snippets.js';

const output = join(ROOT, '.tmp/snippets');

beforeAll(() => {
  rmSync(output, { recursive: true, force: true });
  mkdirSync(output, { recursive: true });
  for (const { file, code } of snippets) writeFileSync(join(output, file), code);
  const config = { extends: '../../test/tsconfig.json', include: ['.'] };
  writeFileSync(join(output, 'tsconfig.json'), JSON.stringify(config));
});

test('every example compiles', () => {
  expect(snippets.length).toBeGreaterThan(40);
  expect(spawn('tsc', ['--project', output])).toMatchObject({ status: 0, stdout: '' });
});

// `ports.test.ts` runs the others, beside their PHP.
const alone = snippets.filter(({ name }) => !ports.some((port) => port.name === name));

test.each(alone)('$name runs as it says', async ({ file }) => {
  process.chdir(folder());
  await expect(import(join(output, file))).resolves.toBeDefined();
});

for (const { name } of recipes) test.skip(`${name} imports a framework: test:ecosystem runs it`);
