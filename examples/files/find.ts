// Finds files by extension: npx tsx examples/files/find.ts FOLDER EXTENSION
import {
  CallbackFilterIterator,
  FilesystemIterator,
  RecursiveCallbackFilterIterator,
  RecursiveDirectoryIterator,
  RecursiveIteratorIterator,
} from 'spl-ts';

const [folder = '.', extension = 'ts'] = process.argv.slice(2);
const skipped = new Set(['node_modules', '.git', 'dist']);

// Filtering the tree, rather than the flat walk, means that a skipped folder is
// never read.
const tree = new RecursiveCallbackFilterIterator(
  new RecursiveDirectoryIterator(folder, FilesystemIterator.SKIP_DOTS),
  (entry) => !(entry.isDir() && skipped.has(entry.getFilename())),
);
const files = new RecursiveIteratorIterator(tree);

for (const file of new CallbackFilterIterator(
  files,
  (one) => one.getExtension() === extension,
)) {
  console.log(file.getPathname());
}
