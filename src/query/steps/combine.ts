// Steps that read several sources, or one source several times.

import { Slot } from '../../core/loop/cursor.js';
import { checkDepth } from '../../core/loop/stack.js';
import {
  closeFeeds,
  put,
  startAll,
  type Callback,
  type Feed,
  type Plan,
  type Pull,
  type Step,
} from '../feed.js';

/**
 * Reads one part after another, closing each as it ends. `nextPart` gives a feed, `false` if there
 * are no more, or a promise to wait for.
 */
function chain(
  nextPart: (wasEmpty: boolean) => Feed | false | Promise<unknown>,
  others: Feed[],
): Feed {
  let part: Feed | undefined;
  let wasEmpty = false;
  const pull: Pull = (into) => {
    for (;;) {
      if (part) {
        const answer = part.pull(into);
        if (answer === true) wasEmpty = false;
        if (answer) return answer;
        const ended = part;
        part = undefined;
        const closing = ended.close();
        if (closing instanceof Promise) return closing;
      }
      const next = nextPart(wasEmpty);
      if (!next || next instanceof Promise) return next;
      part = next;
      wasEmpty = true;
    }
  };
  // The element that a part came from may have more to give, so it does not count as used.
  const closeOthers = { close: () => closeFeeds(others) };
  return { pull, close: (isLastUsed) => closeFeeds([part, closeOthers], isLastUsed) };
}

/** Joining plans that are joins themselves makes no chain, however often it is done. */
export function concat(plans: Plan[]): Plan {
  const plan: Plan = () => {
    const feeds = startAll(flatten(plans));
    let index = 0;
    return chain(() => feeds[index++] ?? false, feeds);
  };
  plan.parts = plans;
  const depths = plans.map(({ depth = 0, parts }) => (parts ? depth : depth + 1));
  plan.depth = checkDepth(depths.reduce((a, b) => Math.max(a, b)));
  return plan;
}

/** The plans that are not joins, in order. It keeps its own stack, since joins may nest deeply. */
function flatten(plans: Plan[]): Plan[] {
  const flat: Plan[] = [];
  const stack = [...plans];
  for (let plan = stack.pop(); plan; plan = stack.pop()) {
    if (plan.parts) for (const part of plan.parts) stack.push(part);
    else flat.push(plan);
  }
  return flat.reverse();
}

export function flatMap(callback: Callback, planOf: (source: unknown) => Plan): Step {
  return (plan) => () => {
    const outer = plan();
    const slot = new Slot();
    return chain(() => {
      const answer = outer.pull(slot);
      return answer === true ? planOf(callback(slot.value, slot.key))() : answer;
    }, [outer]);
  };
}

/** An empty round ends it, or an endless repeat of nothing would never return. */
export function repeat(times: number): Step {
  return (plan) => () => {
    const first = plan();
    let round = 0;
    return chain((wasEmpty) => !wasEmpty && round < times && (round++ ? plan() : first), [first]);
  };
}

export function zip(others: Plan[]): Step {
  return (plan) => () => {
    const feeds = startAll([plan, ...others]);
    let row: unknown[] = [];
    let key: unknown;
    const pull: Pull = (into) => {
      while (row.length < feeds.length) {
        const answer = feeds[row.length].pull(into);
        if (answer !== true) return answer;
        if (row.push(into.value) === 1) key = into.key;
      }
      put(into, row, key);
      row = [];
      return true;
    };
    return { pull, close: (isLastUsed) => closeFeeds(feeds, isLastUsed) };
  };
}

export function interleave(others: Plan[]): Step {
  return (plan) => () => {
    const feeds = startAll([plan, ...others]);
    const live = [...feeds];
    let turn = 0;
    /** How many feeds gave an element in this round. They move up, over those that have ended. */
    let kept = 0;
    const pull: Pull = (into) => {
      for (;;) {
        if (turn === live.length) {
          if (!kept) return false;
          if (kept < turn) live.length = kept;
          turn = kept = 0;
        }
        const answer = live[turn].pull(into);
        if (answer === true) live[kept++] = live[turn++];
        if (answer) return answer;
        turn++;
      }
    };
    return { pull, close: (isLastUsed) => closeFeeds(feeds, isLastUsed) };
  };
}
