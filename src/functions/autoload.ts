import type { Class } from '../core/trait.js';
import { checkFunction, checkString } from '../core/values/checks.js';
import { ValueError } from '../exceptions/value-error.js';

/** Gives the class for a name, or `undefined` to let the next loader try. */
export type Autoloader = (name: string) => Class | undefined | void;

/** Each loader's rank, by which a call that is under way finds its place after the chain has changed. */
const ranks = new Map<Autoloader, number>();
let lastRank = 0;

/**
 * Adds a loader to the chain that `unserialize` asks for classes. A repeat is ignored. The second
 * parameter is PHP's `$throw`, which has no effect there either.
 *
 * @throws ValueError for `splAutoloadCall` itself.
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
  if (loader === splAutoloadCall) {
    throw new ValueError('splAutoloadCall cannot be a loader: it would call itself without end');
  }
  if (ranks.has(checkFunction('Loader', loader))) return;
  lastRank++;
  ranks.set(loader, prepend ? -lastRank : lastRank);
}

/** Takes a loader out of the chain, and says whether it was there. `splAutoloadCall` stands for all. */
export function splAutoloadUnregister(loader: Autoloader): boolean {
  if (loader !== splAutoloadCall) return ranks.delete(loader);
  ranks.clear();
  return true;
}

/** The loaders, in the order in which they are asked. */
export function splAutoloadFunctions(): Autoloader[] {
  return inOrder().map(([loader]) => loader);
}

/**
 * Asks each loader in turn, a Chain of Responsibility, and gives the first class that one finds. If
 * a loader registers or removes another, that takes effect at once.
 */
export function splAutoloadCall<T extends object = object>(
  name: string,
): (new (...args: unknown[]) => T) | undefined {
  checkString('Class name', name);
  for (let link = after(-Infinity); link; link = after(link[1])) {
    const [loader] = link;
    const type = loader(name);
    if (type != null) return checkFunction('What a loader returns', type) as new () => T;
  }
  return undefined;
}

function inOrder(): [loader: Autoloader, rank: number][] {
  return [...ranks].sort((a, b) => a[1] - b[1]);
}

function after(rank: number): [loader: Autoloader, rank: number] | undefined {
  return inOrder().find((link) => link[1] > rank);
}
