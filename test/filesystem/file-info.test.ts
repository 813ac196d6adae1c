import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import * as spl from 'spl-ts';
import { expect, test } from 'vitest';
import { folder } from '../support/run.js';

const root = folder({ 'a/b/c.txt': '', 'a/d.md': '', 'e.txt': '' });
const tree = (flags = 0) =>
  new spl.RecursiveDirectoryIterator(root, flags | spl.FilesystemIterator.SKIP_DOTS);
const subPathnames = (source) =>
  [...new spl.RecursiveIteratorIterator(source)].map((file) => file.getSubPathname());

class Sized extends spl.SplFileInfo {
  #length;
  constructor(path) {
    super(path);
    this.#length = path.length;
  }
  length() {
    return this.#length;
  }
}

test('a walk’s entries equal plain file infos', () => {
  for (const file of new spl.RecursiveIteratorIterator(tree())) {
    expect(file).toStrictEqual(new spl.SplFileInfo(`${file}`));
    deepStrictEqual(file, new spl.SplFileInfo(`${file}`));
  }
});

test('entries keep their sub-paths through filters, as another class, and as iterators', () => {
  const filter = new spl.RecursiveCallbackFilterIterator(
    tree(),
    (file) => file.getSubPath() !== join('a', 'b'),
  );
  expect(subPathnames(filter)).toEqual([join('a', 'd.md'), 'e.txt']);

  const all = [join('a', 'b', 'c.txt'), join('a', 'd.md'), 'e.txt'];
  expect(subPathnames(tree(spl.FilesystemIterator.CURRENT_AS_SELF))).toEqual(all);

  const sized = tree();
  sized.setInfoClass(Sized);
  expect(subPathnames(sized)).toEqual(all);
  const [first] = new spl.RecursiveIteratorIterator(sized);
  expect(first).toStrictEqual(new Sized(`${first}`));
  expect([first.length(), first.clone().getSubPathname()]).toEqual([`${first}`.length, all[0]]);
});

test('a file info that no walk found has no sub-path', () => {
  const info = new spl.SplFileInfo('a/..');
  expect(info.isDot()).toBe(true);
  expect(() => info.getSubPath()).toThrow(spl.LogicException);
  expect(() => info.getSubPathname()).toThrow('use getPathname()');
});

test('a clone has the private fields that its constructor makes from the path', () => {
  const info = new Sized('a/b');
  expect(info.clone()).not.toBe(info);
  expect(info.clone()).toStrictEqual(info);
  expect(info.clone().length()).toBe(3);
});

test('getCurrentLine() may ask for current(), and must return a string', () => {
  const file = new spl.SplTempFileObject();
  file.fwrite('a\nb');
  file.getCurrentLine = () => file.current().toUpperCase();
  expect([...file]).toEqual(['A\n', 'B']);
  file.getCurrentLine = async () => file.fgets();
  expect(() => [...file]).toThrow('The result of getCurrentLine() must be a string');
});

test("a clone does not run a subclass's constructor again", () => {
  let runs = 0;
  class Counted extends spl.SplFileInfo {
    run = ++runs;
  }
  const copy = new Counted('a').clone();
  expect([copy instanceof Counted, copy.getPathname(), copy.run, runs]).toEqual([true, 'a', 1, 1]);
});
