import { isSource } from '../../core/loop/to-cursor.js';
import { checkSignal, wrapBareSignal, type AbortSignalLike } from '../../core/signal.js';
import { hasMethod } from '../../core/values/has-method.js';
import { isPromise } from '../../core/values/realms.js';
import { asyncFeed, promisedFeed } from '../async-feed.js';
import { asyncValues } from '../async-values.js';
import type { Feed } from '../feed.js';
import type { KeyIn, ValueIn } from '../query-steps.js';
import type { AsyncSource } from '../sources.js';
import { abortOn } from '../steps/abort.js';
import { walkPlan, type WalkOptions } from './orders.js';
import type { Siblings } from './siblings.js';
import { checkRoots, nodeTree, openNodes } from './trees.js';
import type { WalkStep } from './tree-step.js';
import type { NodeOf } from './walk.js';

interface AsyncWalkOptions extends WalkOptions {
  /** Ends the loop with the signal's reason, even while it waits, and closes every open source. */
  signal?: AbortSignalLike | undefined;
}

/** What `childrenOf` may give for children `C`. */
type Eventually<C> = C | null | undefined | PromiseLike<C | null | undefined>;

/**
 * Like {@link walk}, for `for await`: `childrenOf` may give a promise or an async iterable. It is
 * asked about one node at a time, and no sooner than the loop needs the answer.
 *
 * @example
 * ```ts
 * const fetchReplies = async (id: number) => (id < 2 ? [id * 2, id * 2 + 1] : []);
 * const thread = [];
 * for await (const { value } of walkAsync([1], fetchReplies)) thread.push(value);
 * thread; // => [1, 2, 3]
 * ```
 */
export function walkAsync<V>(
  roots: readonly V[] | AsyncIterable<V>,
  childrenOf: (node: V, key: number) => Eventually<readonly V[] | AsyncIterable<V>>,
  options?: AsyncWalkOptions,
): AsyncIterable<WalkStep<V, number>>;
/** The same, for any sources, and for children of a wider type than the roots. */
export function walkAsync<S extends AsyncSource, C extends AsyncSource = never[]>(
  roots: S,
  childrenOf: (node: ValueIn<S>, key: KeyIn<S>) => Eventually<C>,
  options?: AsyncWalkOptions,
): AsyncIterable<WalkStep<NodeOf<ValueIn<S>, ValueIn<C>>, KeyIn<S> | KeyIn<C>>>;
export function walkAsync(
  roots: unknown,
  childrenOf: unknown,
  options?: AsyncWalkOptions,
): AsyncIterable<WalkStep> {
  if (!hasMethod(roots, Symbol.asyncIterator)) checkRoots(roots);
  const plan = walkPlan(nodeTree(childrenOf, openWhenReady), roots, options);
  const signal = checkSignal(wrapBareSignal(options)?.signal);
  return { [Symbol.asyncIterator]: () => asyncValues(signal ? abortOn(signal)(plan) : plan) };
}

function openWhenReady(source: unknown, siblings: Siblings): Feed {
  if (typeof source === 'function') return openWhenReady(source(), siblings);
  if (hasMethod(source, Symbol.asyncIterator)) return asyncFeed(source as AsyncIterable<unknown>);
  if (isSource(source) || !isPromise(source)) return openNodes(source, siblings);
  return promisedFeed(source, (children) => openWhenReady(children ?? [], siblings));
}
