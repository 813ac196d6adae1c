import { checkOptions, type OrUndefined } from '../../core/values/check-options.js';
import { checkInteger } from '../../core/values/checks.js';
import { ENTRY } from './abstract-file-info.js';
import type { TextOptions } from '../io/text-stream.js';
import { SplFileObject } from './spl-file-object.js';

/**
 * A scratch file. It stays in memory up to a limit, which also works in a browser, and then moves
 * to a private temporary file that never outlives it.
 *
 * @example
 * ```ts
 * const scratch = new SplTempFileObject();
 * scratch.fputcsv(['tea', 'green, loose']);
 * scratch.rewind();
 * scratch.fgets(); // => 'tea,"green, loose"\n'
 * ```
 */
export class SplTempFileObject<V = string> extends SplFileObject<V> {
  /** @param maxMemory The limit in bytes: 2 MiB by default, and none if it is negative. */
  constructor(maxMemory?: number, options?: OrUndefined<TextOptions>) {
    const pathname = streamName(maxMemory);
    super(pathname, 'w+', checkOptions(options));
    this[ENTRY] = { path: '', filename: pathname, pathname, type: undefined };
  }
}

function streamName(maxMemory: number | undefined): string {
  if (maxMemory === undefined) return 'php://temp';
  if (maxMemory === Infinity || checkInteger('Max memory', maxMemory) < 0) return 'php://memory';
  return `php://temp/maxmemory:${BigInt(maxMemory)}`;
}
