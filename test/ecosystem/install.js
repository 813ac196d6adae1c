// Installs the tools if they are out of date, then the built library as `npm pack` packs it.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';

const npm = (...args) =>
  execFileSync('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], {
    stdio: 'inherit',
    timeout: 600_000,
  });
const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) npm('ci');

rmSync('.tmp', { recursive: true, force: true });
mkdirSync('.tmp');
npm('pack', '../..', '--pack-destination=.tmp');
rmSync('node_modules/spl-ts', { recursive: true, force: true });
npm('install', '--no-save', '--prefer-offline', `./.tmp/${readdirSync('.tmp')[0]}`);
