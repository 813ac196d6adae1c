import type { Countable } from '../../core/interfaces.js';
import { STATE } from '../../core/state.js';
import { checkPath } from '../paths.js';
import { FilesystemIterator } from './filesystem-iterator.js';
import { search } from './glob/search.js';
import { Listing } from './listing.js';

/**
 * The paths that match a pattern, in order. It takes `*`, `?`, `[...]`, `{a,b}` and `**`, and enters
 * only folders that can match. The search is made once, by the constructor.
 *
 * @example
 * ```ts
 * for (const name of ['a.ts', 'b.md', 'c.js']) new SplFileObject(name, 'w').close();
 * [...new GlobIterator('*.{js,ts}').keys()]; // => ['a.ts', 'c.js']
 * ```
 */
export class GlobIterator<F extends number = 0> extends FilesystemIterator<F> implements Countable {
  constructor(pattern: string, flags?: F);
  constructor(pattern: string, flags: number);
  constructor(pattern: string, flags = 0) {
    super(pattern, flags, openGlob);
  }

  /** The number of matches. */
  count(): number {
    return this[STATE].count();
  }
}

function openGlob(pattern: string, flags: number): Listing {
  const matches = search(checkPath(pattern).replace(/^glob:\/\//, ''));
  return new Listing('', flags, () => matches);
}
