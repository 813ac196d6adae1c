import { show, type Check } from '../check.js';
import { range, shuffled } from '../inputs.js';
import type * as Solution from './solution.js';

const ascending = (a: number, b: number) => a - b;
const least = (k: number, numbers: number[]) =>
  [...numbers].sort(ascending).slice(0, k);

export default function checks(answer: typeof Solution, check: Check) {
  const { isMinHeap, Shortlist } = answer;

  check(
    'isMinHeap says whether no child is less than its parent',
    'Draw the array as a tree. Which pairs does the rule speak of?',
    (expect) => {
      const heaps = [[], [7], [2, 2, 2], [-3, 0, -1], [1, 10, 2, 11, 12, 3]];
      for (const heap of heaps) {
        expect.of(show(heap), () => isMinHeap([...heap]), true);
      }
      for (const wrong of [
        [1, 0],
        [0, 1, -1],
        [1, 5, 2, 6, 4],
      ]) {
        expect(show(wrong), isMinHeap([...wrong]), false);
      }
      for (const size of [2, 3, 6, 7, 12, 21]) {
        for (let child = 1; child < size; child++) {
          const numbers = range(size).map((i) => 10 * i + 10);
          numbers[child] = numbers[Math.floor((child - 1) / 2)];
          expect(show(numbers), isMinHeap([...numbers]), true);
          numbers[child]--;
          expect(show(numbers), isMinHeap([...numbers]), false);
        }
      }
    },
  );

  check(
    'isMinHeap does not change the array',
    "Some of an array's methods work in place.",
    (expect) => {
      for (const numbers of [[2, 1], [1, 3, 2], shuffled(9)]) {
        const given = [...numbers];
        isMinHeap(given);
        expect(`${show(numbers)}, after the call`, given, numbers);
      }
    },
  );

  check(
    'items() returns the k least items, least first, or all if there are fewer',
    'Which item must leave when there is one too many? Is it on top?',
    (expect) => {
      for (const numbers of [[], [5, 0, 5, -2, 0], shuffled(14)]) {
        for (const k of [3, 1, 8, 0]) {
          const list = new Shortlist(k, ascending);
          const added: number[] = [];
          expect.of(`k = ${k}, and no items`, () => list.items(), []);
          for (const number of numbers) {
            added.push(number);
            const add = () => {
              list.add(number);
              return list.items();
            };
            expect.of(`k = ${k}, ${show(added)}`, add, least(k, added));
          }
        }
      }
    },
  );

  check(
    'Each Shortlist orders its own items by its own comparator',
    'The items need not be numbers, and two shortlists share nothing.',
    (expect) => {
      const words = ['pear', 'fig', 'banana', 'apple', 'coconut'];
      const short = new Shortlist<string>(2, (a, b) => a.length - b.length);
      const late = new Shortlist<{ word: string }>(3, (a, b) =>
        b.word.localeCompare(a.word),
      );
      for (const word of words) {
        short.add(word);
        late.add({ word });
      }
      expect(`the 2 shortest of ${show(words)}`, short.items(), [
        'fig',
        'pear',
      ]);
      expect(
        `the 3 last in the alphabet of ${show(words)}, as objects`,
        late.items().map(({ word }) => word),
        ['pear', 'fig', 'coconut'],
      );
    },
  );

  check(
    'items() returns a new array, and leaves the shortlist as it was',
    'Does looking take anything out? May the caller change the array?',
    (expect) => {
      for (const k of [2, 5]) {
        const list = new Shortlist(k, ascending);
        for (const number of shuffled(8)) list.add(number);
        list.items().fill(99);
        const given = `k = ${k}, after the first result was filled with 99`;
        expect(given, list.items(), range(k));
      }
    },
  );

  check(
    'add forgets any item that is no longer among the k least',
    'How many items does your shortlist hold when add() returns?',
    (expect) => {
      for (const k of [2, 7]) {
        const compared = new Set<number>();
        const list = new Shortlist<number>(k, (a, b) => {
          compared.add(a).add(b);
          return a - b;
        });
        let kept: number[] = [];
        for (const number of shuffled(10 * k)) {
          compared.clear();
          list.add(number);
          list.items();
          expect(
            `k = ${k}: others compared, when ${number} joins ${show(kept)}`,
            [...compared].filter((n) => n !== number && !kept.includes(n)),
            [],
          );
          kept = least(k, [...kept, number]);
        }
        for (const number of range(3 * k)) list.add(100 + number);
        compared.clear();
        expect(`k = ${k}, and ${13 * k} items`, list.items(), kept);
        expect(
          `k = ${k}: others that items() compares, after ${3 * k} large ones`,
          [...compared].filter((n) => !kept.includes(n)),
          [],
        );
      }
    },
  );

  check(
    'add calls the comparator at most 50 times on average',
    'Sorting or searching all k items for each new one is too much.',
    (expect) => {
      for (const k of [200, 1000]) {
        const orders = {
          random: shuffled(3 * k),
          falling: range(3 * k).reverse(),
          rising: range(3 * k),
        };
        for (const [order, numbers] of Object.entries(orders)) {
          let calls = 0;
          const list = new Shortlist<number>(k, (a, b) => {
            calls++;
            return a - b;
          });
          for (const number of numbers) list.add(number);
          const average = Math.ceil(calls / numbers.length);
          const given = `k = ${k}, and ${3 * k} items in ${order} order`;
          const calling = average > 50 ? `${average} calls` : 'at most 50';
          expect(given, calling, 'at most 50');
          expect(`${given}: the last kept`, list.items().at(-1), k - 1);
        }
      }
    },
  );
}
