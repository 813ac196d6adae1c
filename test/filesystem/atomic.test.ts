import fs from 'node:fs';
import { join } from 'node:path';
import {
  AtomicTempFileGroup,
  AtomicTempFileObject,
  CsvFileObject,
  LogicException,
  RuntimeException,
} from 'spl-ts';
import { expect, test, vi } from 'vitest';
import { folder, spawn } from '../support/run.js';
import { script } from '../support/script.js';

const contents = (root) =>
  Object.fromEntries(
    fs.readdirSync(root).map((name) => [name, fs.readFileSync(join(root, name), 'utf8')]),
  );

test('a commit replaces the target, keeping its permissions and links to it', () => {
  const root = folder({ target: 'old' });
  fs.chmodSync(join(root, 'target'), 0o751);
  fs.symlinkSync('target', join(root, 'link'));
  using file = new AtomicTempFileObject(join(root, 'link'));
  file.fwrite('new');
  expect(file.getPerms() & 0o777).toBe(0o600);
  file.commit();
  expect([contents(root), fs.statSync(join(root, 'target')).mode & 0o777]).toEqual([
    { link: 'new', target: 'new' },
    0o751,
  ]);
  expect(() => file.commit()).toThrow(LogicException);
});

test('without a commit, the target is as it was', () => {
  const root = folder({ target: 'old' });
  {
    using file = new AtomicTempFileObject(join(root, 'target'));
    file.fwrite('new');
  }
  expect(contents(root)).toEqual({ target: 'old' });
});

test('killed midway, it leaves the target as it was', () => {
  const root = folder({ target: 'old' });
  const code = `new spl.AtomicTempFileObject('target').fwrite('half'); process.kill(process.pid, 'SIGKILL');`;
  expect(spawn('node', script(code), root).signal).toBe('SIGKILL');
  expect(Object.values(contents(root))).toEqual(['half', 'old']);
});

test('a commit that fails can be tried again', () => {
  const root = folder();
  const file = new AtomicTempFileObject(join(root, 'target'));
  new CsvFileObject(file).writeRow({ a: 1 });
  fs.mkdirSync(join(root, 'target'));
  expect(() => file.commit()).toThrow(RuntimeException);
  fs.rmdirSync(join(root, 'target'));
  file.commit();
  expect(contents(root)).toEqual({ target: 'a\n1\n' });
});

test('a group has one file a target, and replaces none if one cannot be synced', () => {
  const root = folder({ a: 'old' });
  using group = new AtomicTempFileGroup();
  for (const name of ['a', 'b', './a']) group.open(`${root}/${name}`).fwrite('x');
  expect(group.size).toBe(2);

  const sync = vi.spyOn(fs, 'fsyncSync');
  sync.mockImplementationOnce(() => {}).mockImplementationOnce(() => fs.readFileSync(root));
  expect(() => group.commit()).toThrow(RuntimeException);
  expect(contents(root).a).toBe('old');
  sync.mockRestore();

  group.commit();
  group.open(`${root}/c`);
  group.close();
  expect(contents(root)).toEqual({ a: 'xx', b: 'x' });
});

test('a group does not commit without a file that has been discarded', () => {
  const root = folder();
  using group = new AtomicTempFileGroup();
  group.open(`${root}/a`).commit();
  group.open(`${root}/b`).close();
  expect(() => group.commit()).toThrow(/Cannot commit .*b: closing/);
});
