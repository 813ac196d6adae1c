import { expect as original } from 'vitest';
import { plain } from '../php/common.js';

/** What each line with an arrow gave, in the form that PHP reports. */
export const results = [];

/** Vitest's `expect`, for a port: it also keeps the value. */
export function expect(value) {
  results.push(plain(value));
  return original(value);
}
