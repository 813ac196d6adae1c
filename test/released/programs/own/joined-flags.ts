import { mkdirSync, writeFileSync } from 'node:fs';
import * as spl from 'spl-ts';

mkdirSync('app');
writeFileSync('app/a.txt', '');
const flags = spl.FilesystemIterator.SKIP_DOTS | spl.FilesystemIterator.UNIX_PATHS;

for (const entry of new spl.FilesystemIterator('app', flags)) console.log(entry.getPathname());
for (const entry of new spl.GlobIterator('app/*', flags)) console.log(entry.getPathname());
const walk = new spl.RecursiveIteratorIterator(new spl.RecursiveDirectoryIterator('.', flags));
for (const entry of walk) console.log(entry.getPathname());
const infos: spl.SplFileInfo[] = [...new spl.FilesystemIterator('app', flags)];
console.log(infos.length);
