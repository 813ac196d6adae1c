import * as spl from 'spl-ts';
import { expectTypeOf, test } from 'vitest';

const { CURRENT_AS_PATHNAME, CURRENT_AS_SELF, SKIP_DOTS, UNIX_PATHS } = spl.FilesystemIterator;

const JOINED = SKIP_DOTS | UNIX_PATHS;
const tree = new spl.RecursiveDirectoryIterator('.', JOINED);

test('with joined flags, an entry is a file info that may prove to be a string', () => {
  class Finder<F extends number> extends spl.RecursiveDirectoryIterator<F> {}
  const entries = [
    ...new spl.FilesystemIterator('.', JOINED),
    ...new spl.GlobIterator('*', JOINED),
    ...new spl.RecursiveIteratorIterator(tree),
    ...new spl.LimitIterator(tree, 0, 1),
    ...new spl.RecursiveCallbackFilterIterator(tree, (entry) => entry.isDir()),
    ...new Finder('.', JOINED),
  ];
  expectTypeOf(entries).toExtend<spl.SplFileInfo[]>();
  for (const entry of entries) {
    expectTypeOf(entry.getPathname()).toEqualTypeOf<string>();
    const name = typeof entry === 'string' ? entry.toUpperCase() : entry.getFilename();
    expectTypeOf(name).toEqualTypeOf<string>();
    expectTypeOf((entry as string).length).toEqualTypeOf<number>();
    expectTypeOf((entry as spl.SplFileInfo).isDir()).toEqualTypeOf<boolean>();
    // @ts-expect-error Only a test or a cast makes it a string.
    entry.toUpperCase();
  }
});

test('an iterator with joined flags goes where one of file infos is wanted', () => {
  class Folders extends spl.RecursiveFilterIterator<spl.SplFileInfo, string> {
    accept() {
      return this.current().isDir();
    }
  }
  expectTypeOf(new Folders(tree).current()).toEqualTypeOf<spl.SplFileInfo>();
  const plain: spl.RecursiveDirectoryIterator = tree;
  expectTypeOf(plain.current()).toEqualTypeOf<spl.SplFileInfo>();
});

test('one flag, a literal or a named mode gives one kind', () => {
  const infos = [
    ...new spl.FilesystemIterator('.'),
    ...new spl.FilesystemIterator('.', CURRENT_AS_SELF),
    ...new spl.RecursiveDirectoryIterator('.', SKIP_DOTS),
    ...new spl.GlobIterator<typeof spl.FilesystemIterator.CURRENT_AS_FILEINFO>(
      '*',
      SKIP_DOTS | UNIX_PATHS,
    ),
  ];
  expectTypeOf(infos).toEqualTypeOf<spl.SplFileInfo[]>();
  const paths = [
    ...new spl.FilesystemIterator('.', CURRENT_AS_PATHNAME),
    ...new spl.FilesystemIterator('.', 8224),
    ...new spl.GlobIterator<typeof CURRENT_AS_PATHNAME>('*', CURRENT_AS_PATHNAME | SKIP_DOTS),
  ];
  expectTypeOf(paths).toEqualTypeOf<string[]>();
});

test('a subclass passes joined flags on, and may give file infos of its own', () => {
  class Finder extends spl.RecursiveDirectoryIterator {
    constructor(path: string) {
      super(path, SKIP_DOTS | UNIX_PATHS);
    }
    current(): spl.SplFileInfo {
      return super.current().clone();
    }
  }
  expectTypeOf([...new Finder('.')]).toEqualTypeOf<spl.SplFileInfo[]>();
});

test('a walk’s entries have sub-paths, through filters too', () => {
  const tree = new spl.RecursiveDirectoryIterator('.');
  const filter = new spl.RecursiveCallbackFilterIterator(tree, (file) => !file.isDot());
  for (const file of new spl.RecursiveIteratorIterator(filter)) {
    expectTypeOf([file.getSubPath(), file.getSubPathname()]).toEqualTypeOf<string[]>();
  }
});
