import fs from 'node:fs';
import { enterFolder, hasCursor, hasLoops, is, same, stepThrough } from './support.js';

export default {
  'a file info takes a path apart'({ SplFileInfo }) {
    const info = new SplFileInfo('a/b.tar.gz');
    is([info.getPath(), info.getFilename(), info.getExtension()], ['a', 'b.tar.gz', 'gz']);
    is([info.getBasename(), info.getBasename('.gz'), info.isDot()], ['b.tar.gz', 'b.tar', false]);
    is(
      [info.getPathname(), info.toString(), info.toJSON(), `${info.clone()}`],
      Array(4).fill('a/b.tar.gz'),
    );
    is(info[Symbol.toStringTag], 'SplFileInfo');
  },

  'a file info asks the disk'({ SplFileInfo }) {
    const folder = enterFolder({ 'a.txt': 'abc' });
    fs.symlinkSync('a.txt', 'link');
    fs.chmodSync('a.txt', 0o640);
    fs.utimesSync('a.txt', 1000, 2000);
    const { ino, uid, gid, ctimeMs } = fs.statSync('a.txt');
    const [file, link, here, absent] = ['a.txt', 'link', '.', 'no'].map(
      (path) => new SplFileInfo(path),
    );
    is(
      [file.getSize(), file.getPerms(), file.getATime(), file.getMTime()],
      [3, 0o100640, 1000, 2000],
    );
    is([file.getInode(), file.getOwner(), file.getGroup()], [ino, uid, gid]);
    is(file.getCTime(), Math.floor(ctimeMs / 1000));
    is(
      [link.getLinkTarget(), link.getRealPath(), absent.getRealPath()],
      ['a.txt', `${folder}/a.txt`, undefined],
    );
    is([file.getType(), link.getType(), here.getType()], ['file', 'link', 'dir']);
    const answers = (method) =>
      [file, link, here, absent].map((info) => Number(info[method]())).join('');
    is(['isFile', 'isLink', 'isDir'].map(answers), ['1100', '0100', '0010']);
    is(['isReadable', 'isWritable', 'isExecutable'].map(answers), ['1110', '1110', '0010']);
  },

  'a file info makes objects of the chosen classes'({ SplFileInfo, SplFileObject }) {
    class Info extends SplFileInfo {}
    class File extends SplFileObject {}
    enterFolder({ 'a/b': '' });
    const info = new SplFileInfo('a/b');
    const made = (one) => [one.constructor, one.getPathname()];
    is([info.getFileInfo(Info), info.getPathInfo(Info)].map(made), [
      [Info, 'a/b'],
      [Info, 'a'],
    ]);
    info.setInfoClass(Info);
    info.setFileClass(File);
    const file = info.openFile();
    is([info.getFileInfo(), file].map(made), [
      [Info, 'a/b'],
      [File, 'a/b'],
    ]);
    file.close();
  },

  'a directory iterator'({ DirectoryIterator }) {
    enterFolder({ a: '', b: '' });
    const folder = new DirectoryIterator('.');
    const look = () => [folder.key(), folder.toString(), folder.current().isDot()];
    const entries = [
      [0, '.', true],
      [1, '..', true],
      [2, 'a', false],
      [3, 'b', false],
    ];
    is([stepThrough(folder, look), stepThrough(folder, look)], [entries, entries]);
    folder.seek(2);
    const copy = folder.clone();
    folder.next();
    is([copy.getFilename(), folder.getFilename()], ['a', 'b']);
  },

  'a filesystem iterator'({ FilesystemIterator: Folder }) {
    enterFolder({ 'x/a': '', 'x/b': '' });
    const folder = new Folder('x', Folder.SKIP_DOTS | Folder.CURRENT_AS_PATHNAME);
    hasCursor(folder, [
      ['x/a', 'x/a'],
      ['x/b', 'x/b'],
    ]);
    folder.setFlags(folder.getFlags() | Folder.KEY_AS_FILENAME);
    is(folder.getFlags(), 4384);
    hasLoops(folder, [
      ['a', 'x/a'],
      ['b', 'x/b'],
    ]);
  },

  'a recursive directory iterator'({ RecursiveDirectoryIterator: Folder }) {
    enterFolder({ 'a/b': '' });
    fs.symlinkSync('a', 'link');
    const folder = new Folder('.', Folder.SKIP_DOTS);
    const look = () => [folder.hasChildren(), folder.hasChildren(true)];
    is(stepThrough(folder, look), [
      [true, true],
      [false, true],
    ]);
    folder.rewind();
    const children = folder.getChildren();
    is([children.getSubPath(), children.getSubPathname()], ['a', 'a/b']);
  },

  'a glob iterator'({ GlobIterator }) {
    const folder = enterFolder({ 'a.ts': '', 'B.TS': '', '.c.ts': '', 'd/[e].ts': '' });
    const find = (pattern, options) => [...new GlobIterator(pattern, 32, options)];
    is(find('**/*.ts'), ['a.ts', 'd/[e].ts']);
    is(find('**/*.ts', { ignore: 'd/**' }), ['a.ts']);
    is(find('*.ts', { dot: true }), ['.c.ts', 'a.ts']);
    is(find('*.ts', { caseSensitive: false }), ['B.TS', 'a.ts']);
    is(find(GlobIterator.escape('d/[e].ts')), ['d/[e].ts']);
    const glob = new GlobIterator(['a.*', 'd']);
    same(glob.count(), 2);
    is(
      stepThrough(glob, () => glob.getRealPath()),
      [`${folder}/a.ts`, `${folder}/d`],
    );
  },
};
