import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { ContentsBuilder, outline } = answer;

  check(
    'a chain of steps builds two chapters with their sections',
    'Read the task again.',
    async (expect) => {
      const attempt = () =>
        new ContentsBuilder()
          .chapter('Soups')
          .section('Leek')
          .section('Pea')
          .chapter('Bread')
          .section('Rye')
          .build();
      expect('this case', await attempt(), [
        '1 Soups',
        '1.1 Leek',
        '1.2 Pea',
        '2 Bread',
        '2.1 Rye',
      ]);
    },
  );

  check(
    'one list is built after Soups, and another after adding Bread',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const builder = new ContentsBuilder().chapter('Soups');
        const first = builder.build();
        return [first, builder.chapter('Bread').build()];
      };
      expect('this case', await attempt(), [
        ['1 Soups'],
        ['1 Soups', '2 Bread'],
      ]);
    },
  );

  check(
    'outline gives "# Soups", "Serve hot." and "## Leek" to a builder',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const builder = new ContentsBuilder();
        outline(['# Soups', 'Serve hot.', '## Leek'], builder);
        return builder.build();
      };
      expect('this case', await attempt(), ['1 Soups', '1.1 Leek']);
    },
  );

  check(
    'outline directs a builder that records the calls that it gets',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const calls: string[] = [];
        class Recorder {
          chapter(title: string) {
            calls.push(`chapter(${title})`);
            return this;
          }
          section(title: string) {
            calls.push(`section(${title})`);
            return this;
          }
        }
        outline(['# Bread', '## Rye'], new Recorder());
        return calls;
      };
      expect('this case', await attempt(), ['chapter(Bread)', 'section(Rye)']);
    },
  );
}
