// npm run demo [-- path/to/package-lock.json]
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UnexpectedValueException } from 'spl-ts';
import { readLockfile } from './lockfile.js';
import { Report } from './report.js';

const [given] = process.argv.slice(2);
// npm runs scripts from the package's folder, and keeps the caller's in
// INIT_CWD.
const path = given
  ? resolve(process.env.INIT_CWD ?? '.', given)
  : fileURLToPath(new URL('../../package-lock.json', import.meta.url));

try {
  const report = new Report(readLockfile(path));
  report.attach(
    ({ lockfile }) =>
      console.log(`[progress] read ${lockfile.packages.length} packages`),
    { once: true },
  );
  report.attach((_report, step) => console.log(`[progress] ${step}`));

  const tree = report.drawTree();
  const ranking = report.rank(10);
  console.log(`\n${tree.join('\n')}\n\nMost depended on:`);
  for (const { data, priority } of ranking)
    console.log(`${String(priority).padStart(5)}  ${data.label}`);
} catch (error) {
  if (!(error instanceof UnexpectedValueException)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
