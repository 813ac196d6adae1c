import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

export const read = (path) => readFileSync(path, 'utf8');

/** Writes files, given by their paths, below a folder. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, content);
  }
}

/** The paths of the files in a folder and its subfolders, from `root`. */
export const filesIn = (root, folder) =>
  readdirSync(`${root}/${folder}`, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => `${entry.parentPath}/${entry.name}`.slice(root.length + 1))
    .sort();

/** The recorded versions, oldest first. */
export const releases = () =>
  readdirSync('fixtures').sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

/** One part of a release's recording, such as `data` or `programs`. */
export const recorded = (version, part) => JSON.parse(read(`fixtures/${version}/${part}.json`));
