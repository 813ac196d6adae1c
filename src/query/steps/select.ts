// Steps that choose which elements pass.

import { Slot } from '../../core/loop/cursor.js';
import { isPass } from '../answers.js';
import { closeFeeds, perRun, stepOf, type Callback, type Plan, type Step } from '../feed.js';

export function filter(test: Callback): Step {
  return stepOf((pull, source) => {
    if (source.filtered) return source.filtered(test);
    return (into) => {
      let answer;
      while ((answer = pull(into)) === true && !isPass(test(into.value, into.key), into));
      return answer;
    };
  });
}

export function limit(count: number): Step {
  return (plan) => () => {
    const { pull, close } = plan();
    let taken = 0;
    return {
      pull(into) {
        const answer = taken < count && pull(into);
        if (answer === true) taken++;
        return answer;
      },
      close: (isLastUsed) => close(isLastUsed || taken === count),
    };
  };
}

export function takeWhile(test: Callback): Step {
  return stepOf((pull) => {
    let isOver = false;
    return (into) => {
      const answer = !isOver && pull(into);
      if (answer === true && !isPass(test(into.value, into.key), into)) isOver = true;
      return !isOver && answer;
    };
  });
}

export function dropWhile(test: Callback): Step {
  return perRun(() => {
    let hasBegun = false;
    return filter((value, key) => (hasBegun ||= !test(value, key)));
  });
}

/** Keeps the elements whose position, from 0, passes a test. */
export function byPosition(test: (position: number) => boolean): Step {
  return perRun(() => {
    let position = 0;
    return filter(() => test(position++));
  });
}

export function unique(by: Callback): Step {
  return perRun(() => {
    const seen = new Set();
    return filter((value, key) => seen.size < seen.add(by(value, key)).size);
  });
}

/** Reads all of `other` into a set, then keeps the elements that are in it, or those that are not. */
export function byMembership(other: Plan, by: Callback, keepsMembers: boolean): Step {
  return (plan) => () => {
    const members = new Set();
    const kept = filter((value, key) => members.has(by(value, key)) === keepsMembers)(plan)();
    const others = other();
    const slot = new Slot();
    let isLoaded = false;
    return {
      pull(into) {
        while (!isLoaded) {
          const answer = others.pull(slot);
          if (answer === true) members.add(by(slot.value, slot.key));
          else if (answer) return answer;
          else isLoaded = true;
        }
        return kept.pull(into);
      },
      close: (isLastUsed) => closeFeeds([kept, others], isLastUsed),
    };
  };
}
