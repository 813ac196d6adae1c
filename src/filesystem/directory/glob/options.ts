import { checkOptions } from '../../../core/values/check-options.js';
import { checkString } from '../../../core/values/checks.js';
import { wrongType } from '../../../core/values/describe.js';
import { ValueError } from '../../../exceptions/value-error.js';
import { checkRawPath } from '../../paths.js';

/** The third argument of `GlobIterator`. */
export interface GlobOptions {
  /**
   * Patterns for paths to leave out; a folder that matches is not entered. One without a slash
   * matches a name at any depth. Others start at the working folder or, if the glob is absolute or
   * begins with `..`, at the folder where its wildcards begin.
   */
  ignore?: string | readonly string[];
  /** Whether wildcards match a name's leading dot. By default they do not. */
  dot?: boolean;
  /** Whether capitals differ from small letters. By default they do, on every system. */
  caseSensitive?: boolean;
}

/** The options, checked, and with their defaults. */
export interface GlobSettings {
  ignore: string[];
  dot: boolean;
  caseSensitive: boolean;
}

/** The most characters in a pattern, which bounds the memory that its automaton takes. */
const MAX_LENGTH = 100_000;

/** @throws ValueError for an unknown option, which would otherwise be dropped in silence. */
export function globSettings(options: GlobOptions): GlobSettings {
  if (Array.isArray(options)) throw wrongType('Options', 'an object such as { ignore }', options);
  const { ignore = [], dot = false, caseSensitive = true, ...rest } = checkOptions(options) ?? {};
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) {
    throw new ValueError(`Unknown option "${unknown}"; a glob takes ignore, dot and caseSensitive`);
  }
  for (const [name, value] of Object.entries({ dot, caseSensitive })) {
    if (typeof value !== 'boolean') throw wrongType(`Option ${name}`, 'a boolean', value);
  }
  return { ignore: checkPatterns('Option ignore', ignore), dot, caseSensitive };
}

/** One pattern or several, as an array, without PHP's `glob://`. */
export function checkPatterns(subject: string, given: string | readonly string[]): string[] {
  const patterns = typeof given === 'string' ? [given] : given;
  if (!Array.isArray(patterns)) throw wrongType(subject, 'a string or an array of strings', given);
  return Array.from(patterns, (pattern) => {
    if (checkString(subject, pattern).length > MAX_LENGTH) {
      throw new ValueError(
        `A pattern may have ${MAX_LENGTH} characters, got ${pattern.length}; pass an array of shorter ones`,
      );
    }
    return checkRawPath(pattern).replace(/^glob:\/\//, '');
  });
}
