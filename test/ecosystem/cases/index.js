import { equality } from './equality.js';
import { failures } from './failures.js';
import { platform } from './platform.js';
import { printing } from './printing.js';
import { realms } from './realms.js';
import { subject } from './subject.js';
import { vue } from './vue.js';

/**
 * Declares every case in a tool, or with `FAIL=1` the ones that fail on purpose.
 *
 * @param tool Its `test` function, its `matchers`, its `expect` if it has one, and the flags
 * `lacksTextEncoder` and `miscountsSets`.
 */
export function declare(tool) {
  const groups = process.env.FAIL
    ? [failures]
    : [equality, printing, vue, realms, platform, subject];
  for (const group of groups) group(tool);
}
