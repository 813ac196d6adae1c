import { Slot } from '../core/loop/cursor.js';

/**
 * Asks for the next element. `true` means that it is in the slot, and `false` that there are no
 * more. A promise means "not yet": wait for it, then ask again.
 *
 * That third answer is what lets one step serve both kinds of query. A step keeps its place between
 * calls and hands on any answer but `true`, so it never has to wait itself. A synchronous source
 * simply never gives that answer.
 */
export type Pull = (into: Slot) => boolean | Promise<unknown>;

/** One run of a query, up to some step. */
export interface Feed {
  pull: Pull;
  /** Where a source can filter in its own loop, which saves a call for each element. */
  filtered?(test: Callback): Pull;
  /**
   * Releases the sources. It may be called twice, and returns a promise if that takes time.
   *
   * @param isLastUsed Set by a `limit` that was reached. A list that deletes as it goes then removes
   * the element that it gave last, as the next pull would have.
   */
  close(isLastUsed?: boolean): unknown;
}

/** A query as a recipe: each call starts a run. Nothing is read until the run is pulled. */
export interface Plan {
  (): Feed;
  /** How many steps long its longest chain is. */
  depth?: number;
  /** Set on a plan that only joins others, end to end. */
  parts?: Plan[];
}

/** A step turns one plan into another. */
export type Step = (plan: Plan) => Plan;

/** A user's callback, as the untyped inside of a query sees it. */
export type Callback = (value: unknown, key: unknown) => unknown;

/** A step with a single source. `start` is called for each run, so its variables are the run's own. */
export function stepOf(start: (pull: Pull, source: Feed) => Pull): Step {
  return (plan) => () => {
    const source = plan();
    return { pull: start(source.pull, source), close: source.close };
  };
}

/** A step whose callback has variables of its own in each run. */
export function perRun(make: () => Step): Step {
  return (plan) => () => make()(plan)();
}

export function put(into: Slot, value: unknown, key: unknown): true {
  into.value = value;
  into.key = key;
  return true;
}

/** Starts a run of each plan. If one cannot start, those before it are closed. */
export function startAll(plans: Plan[]): Feed[] {
  const feeds: Feed[] = [];
  try {
    for (const plan of plans) feeds.push(plan());
    return feeds;
  } catch (error) {
    void closeQuietly(() => closeFeeds(feeds));
    throw error;
  }
}

/** Closes up after an error. As in `for await`, that error outranks one from closing. */
export async function closeQuietly(close: () => unknown): Promise<void> {
  try {
    await close();
  } catch {
    // The first error is the cause.
  }
}

/** Closes every feed, even if closing one of them fails; the first error is passed on. */
export function closeFeeds(
  feeds: (Pick<Feed, 'close'> | undefined)[],
  isLastUsed?: boolean,
): unknown {
  const errors: unknown[] = [];
  const waits: Promise<unknown>[] = [];
  for (const feed of feeds) {
    try {
      const closing = feed?.close(isLastUsed);
      if (closing instanceof Promise) waits.push(closing.catch((error) => errors.push(error)));
    } catch (error) {
      errors.push(error);
    }
  }
  const report = () => {
    if (errors.length) throw errors[0];
  };
  return waits.length ? Promise.all(waits).then(report) : report();
}
