import { checkFunction, checkString } from '../core/values/checks.js';
import type { Class } from '../core/trait.js';

/** Gives the class for a name, or `undefined` to let the next loader try. */
export type Autoloader = (name: string) => Class | undefined | void;

const loaders: Autoloader[] = [];

/**
 * Adds a loader to the chain that `unserialize` asks for classes. A repeat is ignored. The second
 * parameter is PHP's `$throw`, which has no effect there either.
 *
 * @example
 * ```ts
 * class Invoice {}
 * const loader = (name: string) => (name === 'App\\Invoice' ? Invoice : undefined);
 * splAutoloadRegister(loader);
 * splAutoloadCall('App\\Invoice'); // => Invoice
 * splAutoloadUnregister(loader); // => true
 * ```
 */
export function splAutoloadRegister(loader: Autoloader, _throw = true, prepend = false): void {
  if (loaders.includes(checkFunction('Loader', loader))) return;
  if (prepend) loaders.unshift(loader);
  else loaders.push(loader);
}

/** Takes a loader out of the chain, and says whether it was there. */
export function splAutoloadUnregister(loader: Autoloader): boolean {
  const index = loaders.indexOf(loader);
  if (index >= 0) loaders.splice(index, 1);
  return index >= 0;
}

/** The loaders, in the order in which they are asked. */
export function splAutoloadFunctions(): Autoloader[] {
  return [...loaders];
}

/** Asks each loader in turn, a Chain of Responsibility, and gives the first class that one finds. */
export function splAutoloadCall(name: string): Class | undefined {
  checkString('Class name', name);
  for (const loader of splAutoloadFunctions()) {
    const type = loader(name);
    if (type != null) return checkFunction('What a loader returns', type);
  }
  return undefined;
}
