import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

export const npm = (args, cwd) =>
  execFileSync('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd,
    encoding: 'utf8',
    timeout: 600_000,
  });

/** Installs the tools if they are out of date, and empties `.tmp`. */
export function prepare() {
  if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) npm(['ci']);
  rmSync('.tmp', { recursive: true, force: true });
  mkdirSync('.tmp');
}

/** Builds and packs the package in a folder, and gives the tarball's path. */
export function pack(folder) {
  const output = npm(['pack', `--pack-destination=${resolve('.tmp')}`], folder);
  return `.tmp/${output.trim().split('\n').at(-1)}`;
}

/** Makes a tarball this folder's `spl-ts`, and gives its version and the paths that it exports. */
export function install(tarball) {
  rmSync('node_modules/spl-ts', { recursive: true, force: true });
  mkdirSync('node_modules/spl-ts');
  execFileSync('tar', ['-xzf', tarball, '-C', 'node_modules/spl-ts', '--strip-components=1']);
  const { version, exports } = JSON.parse(readFileSync('node_modules/spl-ts/package.json', 'utf8'));
  const subpaths = Object.keys(exports).filter((path) => !path.endsWith('.json'));
  return { version, entries: subpaths.map((path) => path.replace('.', 'spl-ts')) };
}
