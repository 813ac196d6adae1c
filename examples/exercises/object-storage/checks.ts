import { SplObjectStorage } from 'spl-ts';
import { show, thrownBy, type Check } from '../check.js';
import { range } from '../inputs.js';
import type * as Solution from './solution.js';

const SIZES = [2, 3, 7];

export default function checks(answer: typeof Solution, check: Check) {
  const { Loans, Shelves } = answer;

  /** Lends copies that look alike to Ada and Bo in turn. */
  function lendAll(size: number) {
    const loans = new Loans();
    const copies = range(size).map(() => ({ title: 'Emma' }));
    const readers = range(size).map((i) => (i % 2 ? 'Bo' : 'Ada'));
    copies.forEach((copy, i) => loans.lend(copy, readers[i]));
    return {
      loans,
      copies,
      readers,
      given: `${size} copies of Emma, lent to Ada and Bo in turn`,
      readersNow: () => copies.map((copy) => loans.readerOf(copy)),
    };
  }

  check(
    'readerOf() returns the reader of that very copy, or undefined',
    'Do your records go by what a copy looks like, or by which one it is?',
    (expect) => {
      for (const size of [1, ...SIZES]) {
        const { loans, copies, readers, given, readersNow } = lendAll(size);
        expect(given, readersNow(), readers);
        const other = () => loans.readerOf({ title: 'Emma' });
        expect.of(`${given}: the reader of one more copy`, other, undefined);
        copies[0].title = 'Persuasion';
        expect(`${given}, and a title corrected`, readersNow(), readers);
      }
    },
  );

  check(
    'Lending a copy that is on loan throws an Error, and changes nothing',
    'Does the test come before the change? Does it matter who asks?',
    (expect) => {
      for (const size of SIZES) {
        for (const reader of ['Cleo', 'Ada']) {
          const { loans, copies, readers, given, readersNow } = lendAll(size);
          const error = thrownBy(() => loans.lend(copies[0], reader));
          const again = `${given}, and the first lent again to ${reader}`;
          expect(`${again}: is an Error thrown?`, error instanceof Error, true);
          expect(again, readersNow(), readers);
          expect(
            `${again}: how many copies ${reader} has`,
            loans.copiesOf(reader).length,
            readers.filter((one) => one === reader).length,
          );
        }
      }
    },
  );

  check(
    "giveBack() ends that copy's loan, if it has one",
    'Other loans must stay, and the copy can be lent again.',
    (expect) => {
      for (const size of SIZES) {
        const { loans, copies, readers, given, readersNow } = lendAll(size);
        loans.giveBack({ title: 'Emma' });
        expect(`${given}, and another given back`, readersNow(), readers);
        loans.giveBack(copies[1]);
        loans.giveBack(copies[1]);
        expect(
          `${given}, and the second given back twice`,
          readersNow(),
          readers.map((reader, i) => (i === 1 ? undefined : reader)),
        );
        loans.lend(copies[1], 'Cleo');
        expect('that copy, lent to Cleo', loans.readerOf(copies[1]), 'Cleo');
      }
    },
  );

  check(
    'copiesOf() returns the very copies that a reader has, oldest loan first',
    'A copy that comes back and goes out again is a new loan.',
    (expect) => {
      for (const size of SIZES) {
        const { loans, copies, given } = lendAll(size);
        const numbersOf = (reader: string) =>
          loans.copiesOf(reader).map((copy) => copies.indexOf(copy));
        const adas = range(size).filter((i) => i % 2 === 0);
        expect(`${given}: Ada's, numbered from 0`, numbersOf('Ada'), adas);
        expect(`${given}: Cleo's`, loans.copiesOf('Cleo'), []);
        loans.giveBack(copies[0]);
        expect("Ada's, once 0 is back", numbersOf('Ada'), adas.slice(1));
        loans.lend(copies[0], 'Bo');
        const bos = [...range(size).filter((i) => i % 2), 0];
        expect("Bo's, once he has 0 too", numbersOf('Bo'), bos);
      }
    },
  );

  check(
    'Loans writes nothing on a copy, and each Loans has its own records',
    'Where is the reader kept? Who else can see that place?',
    (expect) => {
      for (const size of SIZES) {
        const { copies, readers, given, readersNow } = lendAll(size);
        const second = new Loans();
        for (const copy of copies) {
          expect("a lent copy's fields", Reflect.ownKeys(copy), ['title']);
          expect('its reader in a new Loans', second.readerOf(copy), undefined);
          second.lend(copy, 'Cleo');
        }
        expect(`${given}, and by another Loans to Cleo`, readersNow(), readers);
      }
    },
  );

  check(
    'In Shelves, places with the same aisle and the same shelf are the same',
    'Which method tells a storage what is the same? What may it look at?',
    (expect) => {
      const shelves = new Shelves();
      const isStorage = shelves instanceof SplObjectStorage;
      expect('is Shelves an SplObjectStorage?', isStorage, true);
      for (const [aisle, shelf] of [
        [1, 2],
        [0, 0],
        [30, 14],
      ]) {
        shelves.set({ aisle, shelf }, 'poetry');
        const alike = [
          { aisle, shelf },
          { shelf, aisle },
          { aisle, shelf, lit: true },
        ];
        for (const place of alike) {
          const given = `a new object, ${JSON.stringify(place)}`;
          expect(given, shelves.get(place), 'poetry');
        }
      }
    },
  );

  check(
    'In Shelves, all other places are different',
    'Can two different pairs of numbers give the same hash?',
    (expect) => {
      const numbers = [0, 1, 2, 10, 11, 12, 31, 100, 101, 1000, 10_000];
      const shelves = new Shelves();
      for (const aisle of numbers) {
        for (const shelf of numbers) {
          const place = { aisle, shelf };
          const given = `the place that ${show(place)} is taken for`;
          expect(given, shelves.get(place), undefined);
          shelves.set(place, `aisle ${aisle}, shelf ${shelf}`);
        }
      }
    },
  );
}
