import { FilterIterator, Query } from 'spl-ts';
import { show, type Check } from '../check.js';
import { counted, dice, range } from '../inputs.js';
import type * as Solution from './solution.js';

const changesIn = <T>(readings: T[]) =>
  readings.filter((one, i) => i === 0 || one !== readings[i - 1]);

const roll = dice(1);
const SERIES = [[], [4], [5, 5, 7, 5], [3, 3, 3], range(20).map(() => roll(3))];

export default function checks(answer: typeof Solution, check: Check) {
  const { Changes, page } = answer;

  check(
    'Changes is a FilterIterator that passes what differs from the one before',
    "Keep the starter's extends. What does it remember, and from when?",
    (expect) => {
      const lookalikes = [1, '1', { a: 1 }, { a: 1 }, 0, 0, '', null, null];
      for (const readings of [...SERIES, lookalikes, [NaN, NaN]]) {
        const changes = new Changes<unknown>([...readings]);
        expect(
          'is it a FilterIterator?',
          changes instanceof FilterIterator,
          true,
        );
        expect.of(
          show(readings),
          () => [...changes],
          changesIn<unknown>(readings),
        );
      }
      const gaps = [1, undefined, undefined, 1];
      expect(show(gaps), [...new Changes(gaps)], changesIn(gaps));
      expect(
        '[1, 1, 2], with a loop over another Changes of [2] inside its loop',
        Array.from(new Changes([1, 1, 2]), (n) => [n, ...new Changes([2])]),
        [
          [1, 2],
          [2, 2],
        ],
      );
    },
  );

  check(
    'Changes passes the first element, whatever it is',
    'Could the value that means "nothing yet" also be a reading?',
    (expect) => {
      for (const first of [0, -1, '', false, null, undefined, -Infinity]) {
        for (const readings of [[first], [first, first, 8]]) {
          const changes = [...new Changes<unknown>([...readings])];
          expect(show(readings), changes, changesIn(readings));
        }
      }
    },
  );

  check(
    'A second loop over a Changes starts afresh',
    'Which call begins every loop, and when does it first call accept()?',
    (expect) => {
      for (const readings of SERIES) {
        const changes = new Changes([...readings]);
        const expected = changesIn(readings);
        expect(`${show(readings)}, the first loop`, [...changes], expected);
        expect(`${show(readings)}, the second loop`, [...changes], expected);
        const [first] = changes;
        const given = `${show(readings)}, after a loop was left at ${first}`;
        expect(given, [...changes], expected);
      }
      const late = new Changes(Query.from([1, 5, 5, 7, 5]).skip(1));
      for (const loop of ['first', 'second']) {
        const given = `[5, 5, 7, 5] with keys from 1, the ${loop} loop`;
        expect(given, [...late], [5, 7, 5]);
      }
    },
  );

  check(
    'page gives one page of the changes, and pages count from 1',
    'Which layer is inside the other? How many changes come before the page?',
    (expect) => {
      for (const readings of SERIES) {
        for (const size of [2, 1, 5]) {
          for (const number of [1, 2, 3, 9]) {
            expect.of(
              `page ${number} of size ${size}, of ${show(readings)}`,
              () => [...page([...readings], number, size)],
              changesIn(readings).slice((number - 1) * size, number * size),
            );
          }
        }
      }
    },
  );

  check(
    'page is lazy, and never reads beyond the change that the loop is given',
    'Does anything make an array? Does anything look for one change more?',
    (expect) => {
      for (const [number, size] of [
        [1, 1],
        [1, 3],
        [3, 4],
      ]) {
        const sensor = counted((i) => Math.floor(i / 3));
        const given = `page ${number} of size ${size}, of 0, 0, 0, 1, 1, 1, …`;
        const changes = page(sensor.elements, number, size);
        expect(`${given}: reads before the loop`, sensor.reads, 0);
        for (const change of changes) {
          expect(`${given}: reads at ${change}`, sensor.reads, 3 * change + 1);
        }
        const last = number * size - 1;
        expect(`${given}: reads in all`, sensor.reads, 3 * last + 1);
      }
    },
  );
}
