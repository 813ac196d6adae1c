import type { Check } from '../check.js';
import { tamperWith } from '../helpers.js';
import { range } from '../inputs.js';
import type * as Solution from './solution.js';

/** Editions that differ, some of them only just. */
const BOOKS = [
  ['Emma', 1815],
  ['Emma', 1996],
  ['Poems', 1815],
  ['EMMA', 1815],
  ['Psalm 1', 950],
  ['Psalm ', 1950],
  ['1 Psalm', 195],
  [' Psalm', 1951],
] as const;

export default function checks(answer: typeof Solution, check: Check) {
  const { Catalogue, Copy, Edition } = answer;

  check(
    'Edition.label() gives text such as "B7: Emma (1815)"',
    'Many copies share an edition, so the barcode comes with each call.',
    (expect) => {
      for (const [title, year] of BOOKS) {
        const edition = new Edition(title, year);
        for (const barcode of ['B7', 'X120']) {
          expect(
            `${barcode} of "${title}", ${year}`,
            edition.label(barcode),
            `${barcode}: ${title} (${year})`,
          );
        }
      }
    },
  );

  check(
    'An edition cannot be changed, even at run time',
    'The keywords readonly and private are gone once the code runs.',
    (expect) => {
      for (const edition of [
        new Edition('Emma', 1815),
        new Catalogue().edition('Emma', 1815),
      ]) {
        tamperWith(edition, ['title', 'year']);
        expect(
          'other code writes to its fields',
          [edition.title, edition.year],
          ['Emma', 1815],
        );
      }
    },
  );

  check(
    'edition() returns the same object for the same title and year',
    'The catalogue has to remember every edition, and not only the last.',
    (expect) => {
      for (const size of [1, 2, 200]) {
        const catalogue = new Catalogue();
        const ask = () =>
          range(size).map((i) => catalogue.edition('Emma', 1815 + i));
        const objects = new Set([...ask(), ...ask(), ...ask()]);
        expect(
          `the objects when ${size} editions are each asked for 3 times`,
          objects.size,
          size,
        );
      }
    },
  );

  check(
    'Another title or another year is another edition',
    'Can two different pairs of title and year give your key?',
    (expect) => {
      const catalogue = new Catalogue();
      for (const [title, year] of BOOKS) {
        const edition = catalogue.edition(title, year);
        expect(
          `"${title}", ${year}, after editions much like it`,
          [edition.title, edition.year],
          [title, year],
        );
        expect('is it an Edition?', edition instanceof Edition, true);
      }
    },
  );

  check(
    'size is the number of editions that the catalogue has created',
    'It counts neither requests, nor titles, nor other catalogues.',
    (expect) => {
      for (const size of [3, 1, 2]) {
        const catalogue = new Catalogue();
        expect('a new catalogue', catalogue.size, 0);
        const books = BOOKS.slice(0, size);
        for (const [title, year] of [...books, ...books])
          catalogue.edition(title, year);
        expect(`${size} editions, each asked for twice`, catalogue.size, size);
      }
    },
  );

  check(
    'Copy.label() asks its edition for the text',
    'The copy knows its barcode, but not what a label looks like.',
    (expect) => {
      const emma = new Edition('Emma', 1815);
      const large = {
        title: 'Emma',
        year: 1815,
        label: (barcode: string) => `large print ${barcode}`,
      };
      const copies = [
        new Copy('B7', emma),
        new Copy('B8', emma),
        new Copy('C1', large),
      ];
      expect(
        'two copies of Emma, and one of an edition with other labels',
        copies.map((copy) => copy.label()),
        ['B7: Emma (1815)', 'B8: Emma (1815)', 'large print C1'],
      );
    },
  );
}
