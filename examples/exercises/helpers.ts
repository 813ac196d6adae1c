// What the checks of several exercises have in common.

import { thrownBy } from './check.js';

/** Hides the last digits, which depend on the order of the arithmetic. */
export function rounded(value: unknown): unknown {
  return typeof value === 'number' ? Number(value.toFixed(9)) : value;
}

/** An action that throws `error`. */
export function throwing(error: unknown): () => never {
  return () => {
    throw error;
  };
}

/** Whether two objects share a member's code, as a method or as a field. */
export function haveSameCode<T>(a: T, b: T, member: keyof T): boolean {
  return String(a[member]) === String(b[member]);
}

/** Tries to overwrite and to delete these properties, and all its own. */
export function tamperWith(target: object, names: string[]): void {
  for (const key of [...names, ...Reflect.ownKeys(target)]) {
    // An object may refuse by throwing.
    thrownBy(() => Reflect.set(target, key, 99));
    thrownBy(() => Reflect.deleteProperty(target, key));
  }
}
