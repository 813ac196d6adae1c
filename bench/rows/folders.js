import { mkdirSync, writeFileSync } from 'node:fs';
import { fdir } from 'fdir';
import { globSync } from 'tinyglobby';
import * as spl from '../../dist/node/index.js';
import { fixture } from './files.js';

const EXTENSIONS = ['md', 'ts', 'js', 'json', 'txt'];

/** Folders of 50 files, a fifth of them Markdown. */
const prepare = (size) =>
  fixture(`folders-${size}`, (root) => {
    for (let i = 0; i < size; i++) {
      const folder = `${root}/folder-${Math.floor(i / 50)}`;
      mkdirSync(folder, { recursive: true });
      writeFileSync(`${folder}/file-${i}.${EXTENSIONS[i % EXTENSIONS.length]}`, '');
    }
  });

/** Looks at a character, so that a path which was only promised has to be put together. */
const read = (path) => path.length + path.charCodeAt(path.length - 1);

export const wideWalk = {
  title: 'walking 400 folders of 50 files, reading each path',
  size: 20_000,
  isInPhp: false,
  prepare,
  ours(root) {
    const tree = new spl.RecursiveDirectoryIterator(root, spl.FilesystemIterator.SKIP_DOTS);
    let sum = 0;
    for (const file of new spl.RecursiveIteratorIterator(tree)) sum += read(file.getPathname());
    return sum;
  },
  peers: {
    fdir(root) {
      let sum = 0;
      for (const path of new fdir().withBasePath().crawl(root).sync()) sum += read(path);
      return sum;
    },
  },
};

export const glob = {
  title: '`**/*.md` over 20,000 files',
  size: 20_000,
  isInPhp: false,
  prepare,
  ours(root) {
    process.chdir(root);
    let sum = 0;
    for (const file of new spl.GlobIterator('**/*.md')) sum += read(file.getPathname());
    return sum;
  },
  peers: {
    tinyglobby(root) {
      process.chdir(root);
      let sum = 0;
      for (const path of globSync('**/*.md')) sum += read(path);
      return sum;
    },
  },
};
