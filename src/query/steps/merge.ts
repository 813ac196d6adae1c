import { Fifo } from '../../core/fifo.js';
import { closeFeeds, startAll, type Feed, type Plan, type Pull } from '../feed.js';
import { Wakeup } from '../wakeup.js';
import { concat } from './combine.js';

/** Gives the elements of all the plans as they arrive. Each has at most one read under way. */
export function merge(plans: Plan[]): Plan {
  return () => {
    // `concat` closes its part as soon as that ends, while the others here go on.
    const feeds = startAll(plans.map((plan) => concat([plan])));
    /** The feeds that can be pulled now, in the order in which they stopped waiting. */
    const ready = new Fifo<Feed>();
    for (const feed of feeds) ready.push(feed);
    const wakeup = new Wakeup();
    let unfinished = feeds.length;
    let failure: { error: unknown } | undefined;

    const waitFor = async (feed: Feed, pending: Promise<unknown>) => {
      try {
        await pending;
        ready.push(feed);
      } catch (error) {
        failure ??= { error };
      }
      wakeup.wake();
    };

    const pull: Pull = (into) => {
      if (failure) throw failure.error;
      for (let feed; (feed = ready.shift());) {
        const answer = feed.pull(into);
        if (answer === true) {
          ready.push(feed);
          return true;
        }
        if (answer) void waitFor(feed, answer);
        else unfinished--;
      }
      return unfinished > 0 && wakeup.wait();
    };

    return { pull, close: (isLastUsed) => closeFeeds(feeds, isLastUsed) };
  };
}
