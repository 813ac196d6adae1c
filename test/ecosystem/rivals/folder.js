import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Makes a new working folder, with these empty files and these links. */
export function enterFolder(files = [], links = {}) {
  process.chdir(mkdtempSync(fileURLToPath(new URL('../.tmp/folder-', import.meta.url))));
  for (const file of files) {
    mkdirSync(dirname(join('.', file)), { recursive: true });
    writeFileSync(file, '');
  }
  for (const [link, target] of Object.entries(links)) symlinkSync(target, link);
}
