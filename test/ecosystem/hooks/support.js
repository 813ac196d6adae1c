/* global jest */
import { createRequire } from 'node:module';

/** Whether the tool was started with setup files, and with the serializer in its configuration. */
export const isConfigured = Boolean(process.env.CONFIGURED);

/** A user's tester, which compares the class of this name by its field `owner` alone. */
export const byOwner = (name) => (a, b) =>
  [a, b].every((one) => one?.constructor?.name === name) ? a.owner === b.owner : undefined;

/** A second copy of the library. In Vitest it is CommonJS, beside the ES modules of the first. */
export function anotherCopy() {
  if (typeof jest === 'undefined') {
    return createRequire(`${process.cwd()}/`)('./node_modules/spl-ts/dist/cjs/index.js');
  }
  jest.resetModules();
  return jest.requireActual('spl-ts');
}
