import fs from 'node:fs';
import fc from 'fast-check';
import * as spl from 'spl-ts';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { folder } from '../support/run.js';

const { SKIP_DOTS, FOLLOW_SYMLINKS } = spl.FilesystemIterator;
const walk = (root, flags = SKIP_DOTS) =>
  new spl.RecursiveIteratorIterator(new spl.RecursiveDirectoryIterator(root, flags));

afterEach(() => void vi.restoreAllMocks());

// Other systems refuse to make such names.
describe.runIf(process.platform === 'linux')('a name that is not UTF-8', () => {
  const bytes = (root, name) =>
    Buffer.concat([Buffer.from(`${root}/`), Buffer.from(name, 'latin1')]);

  function make() {
    const root = folder({ 'd\ufffd/a.txt': 'valid' });
    fs.mkdirSync(bytes(root, 'd\xe9'));
    fs.writeFileSync(bytes(root, 'd\xe9/\xff.txt'), 'raw');
    return root;
  }

  test('is walked, matched and opened, apart from the name that Node takes it for', () => {
    const root = make();
    for (const files of [walk(root), new spl.GlobIterator(`${root}/d?/*.txt`)]) {
      expect([...files].map((file) => [`${file}`, ...file.openFile()])).toEqual([
        [`${root}/d\udce9/\udcff.txt`, 'raw'],
        [`${root}/d\ufffd/a.txt`, 'valid'],
      ]);
    }
    expect(new spl.GlobIterator(`${root}/d\udce9/\udcff.txt`).count()).toBe(1);
  });

  test('is examined by its path alone', () => {
    const root = make();
    const path = `${root}/d\udce9/\udcff.txt`;
    const info = new spl.SplFileInfo(path);
    expect([info.isFile(), info.isReadable(), info.getPathInfo().isDir()]).toEqual([
      true,
      true,
      true,
    ]);
    expect([info.getSize(), info.getType(), info.getRealPath()]).toEqual([3, 'file', path]);
  });

  test('may be a link, or its target', () => {
    const root = make();
    fs.symlinkSync(bytes(root, 'd\xe9'), bytes(root, 'd\xe9/\xfe'));
    const link = new spl.SplFileInfo(`${root}/d\udce9/\udcfe`);
    expect([link.isLink(), link.getLinkTarget()]).toEqual([true, `${root}/d\udce9`]);
    expect([...walk(root, SKIP_DOTS | FOLLOW_SYMLINKS)]).toHaveLength(3);
  });

  test('is found where a listing has no types', () => {
    const root = make();
    vi.spyOn(fs, 'readdirSync').mockImplementationOnce(() => {
      throw Object.assign(new Error('ENOENT'), { syscall: 'lstat' });
    });
    expect([...walk(root)]).toHaveLength(2);
  });

  test('is refused by an atomic write, which would replace another file', () => {
    expect(() => new spl.AtomicTempFileObject(`${make()}/\udce9`)).toThrow('is not UTF-8');
  });

  test('is refused by an atomic write that a link leads to it', () => {
    const root = make();
    fs.symlinkSync(bytes(root, 'd\xe9/\xff.txt'), `${root}/file`);
    fs.symlinkSync(bytes(root, 'd\xe9'), `${root}/folder`);
    fs.symlinkSync(bytes(root, '\xe9'), `${root}/dangling`);
    for (const target of ['file', 'folder/a.txt', 'dangling'].map((name) => `${root}/${name}`)) {
      expect(() => new spl.AtomicTempFileObject(target)).toThrow('which is not UTF-8');
      expect(() => new spl.AtomicTempFileGroup().open(target)).toThrow('which is not UTF-8');
    }
  });

  test('may be a link on the way to an atomic write’s target', () => {
    const root = folder({ target: 'old' });
    fs.symlinkSync('target', bytes(root, '\xe9'));
    fs.symlinkSync(bytes(root, '\xe9'), `${root}/link`);
    const file = new spl.AtomicTempFileObject(`${root}/link`);
    file.fwrite('new');
    file.commit();
    expect(fs.readFileSync(`${root}/target`, 'utf8')).toBe('new');
  });

  test('leads back to its own file, whatever its bytes', () => {
    const unit = fc.constantFrom(
      ...'a\x80\xa0\xc0\xc3\xed\xf0\xff',
      '\xef\xbf\xbd',
      '\xef\xbb\xbf',
      '\xf0\x9f\x92\x80',
    );
    const name = fc.string({ unit, minLength: 1, maxLength: 5 });
    const names = new Set(fc.sample(name, { seed: 1, numRuns: 200 }));
    const root = folder();
    for (const one of names) fs.writeFileSync(bytes(root, one), one);
    const contents = [...walk(root)].map((info) => {
      using file = info.openFile();
      return file.fgets();
    });
    expect(contents.sort()).toEqual([...names].sort());
  });
});
