import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Catalogue, Copy, Edition } = answer;

  check(
    'the copies B7 and B8 of one edition give their labels',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const emma = new Edition('Emma', 1815);
        return [new Copy('B7', emma), new Copy('B8', emma)].map((copy) =>
          copy.label(),
        );
      };
      expect('this case', await attempt(), [
        'B7: Emma (1815)',
        'B8: Emma (1815)',
      ]);
    },
  );

  check(
    'a catalogue is asked for the same edition 1,000 times',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const catalogue = new Catalogue();
        const all = Array.from({ length: 1000 }, () =>
          catalogue.edition('Emma', 1815),
        );
        return { objects: new Set(all).size, size: catalogue.size };
      };
      expect('this case', await attempt(), { objects: 1, size: 1 });
    },
  );

  check(
    'a catalogue is asked for editions that share only a title or a year',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const catalogue = new Catalogue();
        const editions = [
          catalogue.edition('Emma', 1815),
          catalogue.edition('Emma', 1996),
          catalogue.edition('Poems', 1815),
        ];
        return {
          editions: editions.map(({ title, year }) => `${title} ${year}`),
          size: catalogue.size,
        };
      };
      expect('this case', await attempt(), {
        editions: ['Emma 1815', 'Emma 1996', 'Poems 1815'],
        size: 3,
      });
    },
  );

  check(
    'other code tries to change the title of Emma',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const emma = new Edition('Emma', 1815);
        Reflect.set(emma, 'title', 'Poems');
        return emma.title;
      };
      expect('this case', await attempt(), 'Emma');
    },
  );

  check(
    'the copy B7 has an edition that writes its labels another way',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const edition = {
          title: 'Emma',
          year: 1815,
          label: (barcode: string) => `large print ${barcode}`,
        };
        return new Copy('B7', edition).label();
      };
      expect('this case', await attempt(), 'large print B7');
    },
  );
}
