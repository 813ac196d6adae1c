import * as spl from 'spl-ts';
import { expectTypeOf, test } from 'vitest';

const { CURRENT_AS_PATHNAME, CURRENT_AS_SELF, SKIP_DOTS, UNIX_PATHS } = spl.FilesystemIterator;

test('joined flags may give either kind of entry', () => {
  const flags = CURRENT_AS_PATHNAME | SKIP_DOTS;
  type Either = spl.SplFileInfo | string;
  expectTypeOf(new spl.FilesystemIterator('.', flags).current()).toEqualTypeOf<Either>();
  expectTypeOf(new spl.GlobIterator('*', flags).current()).toEqualTypeOf<Either>();
  const walk = new spl.RecursiveIteratorIterator(new spl.RecursiveDirectoryIterator('.', flags));
  expectTypeOf(walk.current()).toEqualTypeOf<Either>();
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
