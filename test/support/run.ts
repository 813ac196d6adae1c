import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a program. A tool of this project may be named without its path. */
export function spawn(command, args, cwd = ROOT) {
  const PATH = `${join(ROOT, 'node_modules/.bin')}:${process.env.PATH}`;
  const env = { ...process.env, PATH, NO_COLOR: '1', INIT_CWD: cwd };
  return spawnSync(command, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

/** Runs a program that has to succeed, and gives its output. */
export function run(command, args, cwd) {
  const { status, stdout, stderr, error } = spawn(command, args, cwd);
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`, { cause: error });
  return stdout;
}

const folders = [];

afterAll(() => {
  for (const path of folders.splice(0)) rmSync(path, { recursive: true, force: true });
});

/** A temporary folder with these files in it. A name that ends in `/` is a folder. */
export function folder(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'spl-test-')));
  folders.push(root);
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(name.endsWith('/') ? path : dirname(path), { recursive: true });
    if (!name.endsWith('/')) writeFileSync(path, content);
  }
  return root;
}
