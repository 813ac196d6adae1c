import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './run.js';

/** Node's arguments for running `code` in a process of its own, with the built library as `spl`. */
export function script(code) {
  const barrel = pathToFileURL(join(ROOT, 'dist/node/index.js'));
  return [
    '--expose-gc',
    '--input-type=module',
    '--eval',
    `import * as spl from '${barrel}';\n${code}`,
  ];
}
