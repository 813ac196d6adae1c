import { compareContents, CONTENTS, type Tester } from '../core/container/contents.js';

/**
 * For `expect.addEqualityTesters` in Jest and Vitest. It finds containers, typed values and file
 * infos equal when their class, contents and public fields are, and leaves other values to the tool.
 *
 * @example
 * ```ts
 * import { equalityTester } from 'spl-ts/testing';
 *
 * expect.addEqualityTesters([equalityTester]);
 * expect(new ArrayObject({ tea: 3 })).not.toEqual(new ArrayObject({ jam: 3 }));
 * ```
 */
export const equalityTester: Tester = Object.assign(compareContents, {
  // Marks it as the library's, so that the user's own testers go first.
  [CONTENTS]: true,
});
