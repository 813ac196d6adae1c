export { expectTypeOf } from 'expect-type';
export function expect<T>(actual: T): { toEqual(expected: unknown): void };
export function test(name: string, body: () => unknown): void;
