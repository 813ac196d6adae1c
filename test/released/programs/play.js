// Runs the compiled programs of the release that is named, and prints what each one logged, as JSON.
// They share this process, since starting one for each would take a minute.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { splAutoloadFunctions, splAutoloadUnregister } from 'spl-ts';
import { writeFiles } from '../files.js';

const [version, ...paths] = process.argv.slice(2);
const compiled = resolve('.tmp/compiled', version);

const lockfile = {
  name: 'app',
  lockfileVersion: 3,
  packages: {
    '': { dependencies: { a: '1', b: '1' } },
    'node_modules/a': { version: '1.0.0', dependencies: { b: '1' } },
    'node_modules/b': { version: '1.2.0' },
  },
};
/** What `examples/` and the guide from PHP expect to find. The rest start in an empty folder. */
const INPUTS = {
  'prices.csv': 'tea,3\n"cake, iced",5\n',
  'app/main.php': '',
  'app/notes.txt': '',
  'app/lib/db.php': '',
  'src/a.ts': '',
  'src/deep/b.md': '',
  'examples/files/orders.csv': 'item,quantity,price\ntea,2,3.50\n"pie, warm",,4\n',
};
writeFiles(compiled, { 'package-lock.json': JSON.stringify(lockfile) });

const root = mkdtempSync(join(tmpdir(), 'spl-ts-released-'));
process.on('exit', () => rmSync(root, { recursive: true }));
process.argv.length = 2;

const outputs = {};
for (const path of paths) {
  process.chdir(mkdtempSync(join(root, 'program-')));
  if (/^examples|coming-from-php/.test(path)) writeFiles('.', INPUTS);
  const lines = (outputs[path] = []);
  console.log = console.error = (...values) => lines.push(format(...values));
  try {
    await import(pathToFileURL(join(compiled, path.replace(/ts$/, 'js'))));
  } catch (error) {
    lines.push(`Uncaught ${error}`);
  }
  for (const loader of splAutoloadFunctions()) splAutoloadUnregister(loader);
}
process.chdir(tmpdir());
process.stdout.write(JSON.stringify(outputs));
