// Prints a folder as a tree: npx tsx examples/files/tree.ts FOLDER
import {
  FilesystemIterator,
  RecursiveDirectoryIterator,
  RecursiveTreeIterator,
} from 'spl-ts';

const [folder = 'src'] = process.argv.slice(2);
const tree = new RecursiveTreeIterator(
  new RecursiveDirectoryIterator(folder, FilesystemIterator.SKIP_DOTS),
  RecursiveTreeIterator.BYPASS_CURRENT,
);

console.log(folder);
for (const entry of tree) {
  console.log(
    tree.getPrefix() + entry.getFilename() + (entry.isDir() ? '/' : ''),
  );
}
