import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { SplQueue } from 'spl-ts';
import * as structures from 'spl-ts/structures';

/** For the tools that resolve an `import` by conditions of their own. */
export function oneCopy(test) {
  test('import and require give one class, by the barrel and by a subpath', () => {
    const require = createRequire(`${process.cwd()}/`);
    for (const module of [structures, require('spl-ts'), require('spl-ts/structures')]) {
      assert.equal(module.SplQueue, SplQueue);
    }
  });
}
