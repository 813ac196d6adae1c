import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compileExample } from '../support/example.js';
import { folder, ROOT, run } from '../support/run.js';

const root = folder({ 'a.ts': '', 'b.md': '', 'src/c.ts': '', 'node_modules/d.ts': '' });
const example = (name, ...args) => run('node', [compileExample(`files/${name}`), ...args], root);

test('find.ts finds by extension, and skips folders', () => {
  expect(example('find.ts', '.', 'ts')).toBe('./a.ts\n./src/c.ts\n');
});

test('tree.ts prints a tree', () => {
  expect(example('tree.ts', '.')).toBe(
    '.\n|-a.ts\n|-b.md\n|-node_modules/\n| \\-d.ts\n\\-src/\n  \\-c.ts\n',
  );
});

test('summarise-csv.ts sums the numeric columns', () => {
  expect(example('summarise-csv.ts', join(ROOT, 'examples/files/orders.csv'))).toBe(
    '3 rows\nitem: 3 filled\nquantity: 3 filled, sum 6\nprice: 3 filled, sum 10.45\nnote: 2 filled\n',
  );
});
