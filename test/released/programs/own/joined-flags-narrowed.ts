import { mkdirSync, writeFileSync } from 'node:fs';
import { FilesystemIterator, GlobIterator, type SplFileInfo } from 'spl-ts';

mkdirSync('app');
writeFileSync('app/a.txt', '');
const { CURRENT_AS_PATHNAME, SKIP_DOTS, UNIX_PATHS } = FilesystemIterator;

for (const flags of [SKIP_DOTS | UNIX_PATHS, CURRENT_AS_PATHNAME | SKIP_DOTS | UNIX_PATHS]) {
  for (const entry of new FilesystemIterator('app', flags)) {
    console.log(typeof entry === 'string' ? entry.toUpperCase() : entry.getPathname());
  }
}
const [path] = new GlobIterator('app/*', CURRENT_AS_PATHNAME | UNIX_PATHS);
const [info] = new GlobIterator('app/*', SKIP_DOTS | UNIX_PATHS);
console.log((path as string).length, (info as SplFileInfo).getFilename());
