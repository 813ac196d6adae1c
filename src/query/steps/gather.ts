// Steps that hold elements back.

import { Slot } from '../../core/loop/cursor.js';
import { compare, type Comparator } from '../../core/values/compare.js';
import { ValueError } from '../../exceptions/value-error.js';
import { checkValue } from '../answers.js';
import { put, stepOf, type Callback, type Feed, type Step } from '../feed.js';

export function chunk(size: number): Step {
  return stepOf((pull) => {
    let items: unknown[] = [];
    let index = 0;
    let hasEnded = false;
    return (into) => {
      while (items.length < size && !hasEnded) {
        const answer = pull(into);
        if (answer === true) items.push(into.value);
        else if (answer) return answer;
        else hasEnded = true;
      }
      if (!items.length) return false;
      put(into, items, index++);
      items = [];
      return true;
    };
  });
}

export function slidingWindow(size: number): Step {
  return stepOf((pull) => {
    const items: unknown[] = [];
    let index = 0;
    return (into) => {
      while (items.length < size) {
        const answer = pull(into);
        if (answer !== true) return answer;
        items.push(into.value);
      }
      put(into, items.slice(), index++);
      items.shift();
      return true;
    };
  });
}

/** Shows every element to `take`, which keeps what it wants, and then gives those in `arrange`'s order. */
function gather<E extends Slot>(
  take: (kept: E[], element: Slot, seen: number) => unknown,
  arrange: (kept: E[]) => unknown,
): Step {
  return stepOf((pull) => {
    const kept: E[] = [];
    let seen = 0;
    let given = -1;
    return (into) => {
      while (given < 0) {
        const answer = pull(into);
        if (answer === true) {
          take(kept, { ...into }, ++seen);
        } else if (answer) {
          return answer;
        } else {
          arrange(kept);
          given = 0;
        }
      }
      return given < kept.length && put(into, kept[given].value, kept[given++].key);
    };
  });
}

export const reverse: Step = gather(
  (kept, element) => kept.push(element),
  (kept) => kept.reverse(),
);

export function sort(order: Comparator<unknown>): Step {
  return gather(
    (kept, element) => kept.push(element),
    (kept) => kept.sort((a, b) => order(a.value, b.value)),
  );
}

/** Sorts by what `rankOf` gives, which is asked once for each element. */
export function sortBy(rankOf: Callback, direction: 1 | -1): Step {
  return gather<Slot & { rank: unknown }>(
    (kept, element) => kept.push({ ...element, rank: rankOf(element.value, element.key) }),
    (kept) => kept.sort((a, b) => direction * compare(a.rank, b.rank)),
  );
}

/** A reservoir that is shuffled as it fills. With no limit to `count`, that is simply a shuffle. */
export function sample(count: number, random: () => number): Step {
  return gather(
    (kept, element, seen) => {
      const number = checkValue(random());
      if (!(number >= 0 && number < 1)) {
        throw new ValueError(`A random source must give numbers from 0 up to 1, got ${number}`);
      }
      const place = Math.floor(number * seen);
      if (seen <= count) kept.push(kept[place]);
      if (place < count) kept[place] = element;
    },
    () => {},
  );
}

/** All runs share one run of the source, which therefore stays open until it ends or fails. */
export const memoize: Step = (plan) => {
  const elements: Slot[] = [];
  let source: Feed | undefined;
  let ending: { error: unknown } | true | undefined;

  return () => {
    let index = 0;
    return {
      pull(into) {
        if (index === elements.length && !ending) {
          const element = new Slot();
          try {
            const answer = (source ??= plan()).pull(element);
            if (answer === true) elements.push(element);
            else if (answer) return answer;
            else ending = true;
          } catch (error) {
            ending = { error };
          }
        }
        if (index < elements.length) return put(into, elements[index].value, elements[index++].key);
        if (ending !== true) throw ending!.error;
        return false;
      },
      close: () => ending && source?.close(),
    };
  };
};
