import type { Countable } from '../../core/interfaces.js';
import type { OrUndefined } from '../../core/values/check-options.js';
import { STATE } from '../../core/state.js';
import { checkString } from '../../core/values/checks.js';
import { FilesystemIterator } from './filesystem-iterator.js';
import type { GlobOptions } from './glob/options.js';
import { escape } from './glob/tokens.js';
import { Listing } from './listing.js';

/**
 * The paths that match a pattern, or any of several, in order and each once. It takes `*`, `?`,
 * `[...]`, `{a,b}` and `**`, and enters only folders that can match. The search is made once, by the
 * constructor.
 *
 * @example
 * ```ts
 * for (const name of ['a.ts', 'b.md', 'c.js']) new SplFileObject(name, 'w').close();
 * [...new GlobIterator('*.{js,ts}').keys()]; // => ['a.ts', 'c.js']
 * [...new GlobIterator(['*.md', '*.?s'], 0, { ignore: 'c.*' }).keys()]; // => ['a.ts', 'b.md']
 * ```
 */
export class GlobIterator<F extends number = 0> extends FilesystemIterator<F> implements Countable {
  /** @throws ValueError for an unknown option, or a pattern of over 100,000 characters. */
  constructor(
    pattern: string | readonly string[],
    flags: undefined,
    options?: OrUndefined<GlobOptions>,
  );
  constructor(pattern: string | readonly string[], flags?: F, options?: OrUndefined<GlobOptions>);
  constructor(
    pattern: string | readonly string[],
    flags: number,
    options?: OrUndefined<GlobOptions>,
  );
  constructor(pattern: string | readonly string[], flags = 0, options: GlobOptions = {}) {
    super('', flags, (_folder, checkedFlags) => Listing.ofGlob(pattern, checkedFlags, options));
  }

  /**
   * A pattern that matches just this path, to build a longer one on.
   *
   * @example
   * ```ts
   * new SplFileObject('[id].ts', 'w').close();
   * [...new GlobIterator(`${GlobIterator.escape('[id]')}.*`).keys()]; // => ['[id].ts']
   * ```
   */
  static escape(path: string): string {
    return escape(checkString('Path', path));
  }

  /** With no match there is no path, and an empty one would stand for the working directory. */
  override getRealPath(): string | undefined {
    return this.getPathname() ? super.getRealPath() : undefined;
  }

  /** The number of matches. */
  count(): number {
    return this[STATE].count();
  }
}
