// "Coming from PHP", run in PHP and here: its pairs of blocks, and the rows of its tables.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as spl from 'spl-ts';
import { afterEach, expect, test } from 'vitest';
import { outcome } from '../php/common.js';
import { php, runtime } from '../php/php.js';
import { folder, ROOT } from '../support/run.js';
import { withAssertions } from './blocks.js';
import { results } from './claims.js';
import { differences, facts } from './differences.js';
import { guide, ports, section } from './guide.js';

const FILES = {
  'prices.csv': 'tea,3\n"cake, iced",5\n',
  'app/main.php': '',
  'app/notes.txt': '',
  'app/lib/db.php': '',
};

process.chdir(folder(FILES));
const instance = await runtime();
for (const [name, content] of Object.entries(FILES)) {
  instance.mkdir(dirname(`/tmp/guide/${name}`));
  instance.writeFile(`/tmp/guide/${name}`, content);
}

const output = join(ROOT, '.tmp/ports');
rmSync(output, { recursive: true, force: true });
mkdirSync(output, { recursive: true });

const withClaims = (code = '') =>
  code.replace(/^(.+);\s\/\/ => (.+)$/gm, '$$results[] = plain($1); $$claims[] = plain($2);');

const rows = [...Object.entries(differences), ...Object.entries(facts)].map(([name, sides]) => ({
  name,
  sides,
}));

// One batch. Each program has its own variables, and leaves no loader behind.
const answers = await php(`chdir('/tmp/guide');
  function file_with($text) { file_put_contents('/tmp/t', $text); return new SplFileObject('/tmp/t'); }
  function alone($program) {
    try { return $program(); }
    catch (Throwable $error) { return ['throws' => $error::class]; }
    finally { array_map(spl_autoload_unregister(...), spl_autoload_functions()); }
  }
  return [
    'ports' => [${ports.map((port) => `alone(function () { ${withClaims(port.php)} return compact('results', 'claims'); })`)}],
    'rows' => [${rows.map(({ sides }) => `alone(function () { ${sides[0]} })`)}],
  ];`);

afterEach(() => void spl.splAutoloadUnregister(spl.splAutoloadCall));

test('the guide leads with ten ports, and has no block without its twin', () => {
  expect(/^## (.+)/m.exec(guide)[1]).toBe('Ten ports');
  expect(section('Ten ports').match(/^```php$/gm)).toHaveLength(10);
  expect(ports.filter((port) => !port.php)).toEqual([]);
  expect(guide.match(/^```php$/gm)).toHaveLength(ports.length);
});

test.for(ports)('$title: both sides give what the page says', async (port) => {
  const path = join(output, port.file);
  writeFileSync(path, withAssertions(port, '../../test/docs/claims.js'));
  results.length = 0;
  await import(path);
  expect(results).toHaveLength(port.php.split('// =>').length - 1);
  expect(results).not.toEqual([]);
  expect(answers.ports[ports.indexOf(port)]).toEqual({ results, claims: results });
});

test('every row of "Other differences" has a test', () => {
  const subjects = section('Other differences').match(/(?<=^\| ).+?(?= +\|)/gm);
  expect(subjects.slice(2)).toEqual(Object.keys(differences));
});

test.for(rows)('$name', (row) => {
  const [, there, program, here] = row.sides;
  expect({ there: answers.rows[rows.indexOf(row)], here: outcome(program) }).toEqual({
    there,
    here,
  });
});
