import { show, type Check } from '../check.js';
import { range } from '../inputs.js';
import type * as Solution from './solution.js';

/** A builder that no answer has seen. */
class Recorder implements Solution.OutlineBuilder {
  calls: string[] = [];

  chapter(title: string) {
    this.calls.push(`chapter(${title})`);
    return this;
  }
  section(title: string) {
    this.calls.push(`section(${title})`);
    return this;
  }
}

export default function checks(answer: typeof Solution, check: Check) {
  const { ContentsBuilder, outline } = answer;
  function callsFor(lines: string[]) {
    const recorder = new Recorder();
    outline([...lines], recorder);
    return recorder.calls;
  }

  check(
    'build() numbers the chapters, and the sections from 1 in each',
    'Two things are counted. What does a new chapter do to each count?',
    (expect) => {
      for (const sizes of [[1], [2, 1], [], [0, 3, 0, 2], [11, 1], range(11)]) {
        const builder = new ContentsBuilder();
        const lines = [];
        for (const [i, size] of sizes.entries()) {
          builder.chapter('Soups');
          lines.push(`${i + 1} Soups`);
          for (const j of range(size)) {
            builder.section('Leek');
            lines.push(`${i + 1}.${j + 1} Leek`);
          }
        }
        expect(`chapters with ${show(sizes)} sections`, builder.build(), lines);
      }
    },
  );

  check(
    'Steps can be chained, and each builder has its own contents',
    'What does a step return, and where does it keep its line?',
    (expect) => {
      const [book, other] = [new ContentsBuilder(), new ContentsBuilder()];
      const chained = book.chapter('Soups').section('Pea').chapter('Bread');
      other.chapter('Cakes').section('Plum').section('Nut');
      expect('the first chain', chained.build(), [
        '1 Soups',
        '1.1 Pea',
        '2 Bread',
      ]);
      expect('a chain on another builder', other.build(), [
        '1 Cakes',
        '1.1 Plum',
        '1.2 Nut',
      ]);
    },
  );

  check(
    'Steps carry on after a build(), and leave its list as it was',
    'After build(), who else holds the array that it returned?',
    (expect) => {
      const builder = new ContentsBuilder();
      const lists = [
        builder.chapter('Soups').build(),
        builder.section('Leek').build(),
        builder.section('Pea').build(),
        builder.chapter('Bread').build(),
      ];
      const lines = ['1 Soups', '1.1 Leek', '1.2 Pea', '2 Bread'];
      for (const [i, list] of lists.entries()) {
        expect(
          `the list built after step ${i + 1} of 4`,
          list,
          lines.slice(0, i + 1),
        );
      }
    },
  );

  check(
    'outline() gives any builder the rest of each "# " and "## " line',
    'Only the mark at the start goes. The builder does the numbering.',
    (expect) => {
      for (const [lines, calls] of [
        [['# Bread'], ['chapter(Bread)']],
        [
          ['# Cold soups', '## Leek and pea', '## Rye', '# Rye', '## Rye'],
          [
            'chapter(Cold soups)',
            'section(Leek and pea)',
            'section(Rye)',
            'chapter(Rye)',
            'section(Rye)',
          ],
        ],
        [
          ['# C# in depth', '## #1 of ## 2'],
          ['chapter(C# in depth)', 'section(#1 of ## 2)'],
        ],
        [[], []],
      ]) {
        expect(show(lines), callsFor(lines), calls);
      }
    },
  );

  check(
    'outline() skips all other lines',
    'A mark counts only at the very start, and its space is part of it.',
    (expect) => {
      for (const other of [
        'Serve hot.',
        '',
        '### Tip',
        '#tag',
        '##tag',
        '#',
        'See # 4',
        ' # Note',
      ]) {
        const lines = ['# Soups', other, '## Leek'];
        expect(show(lines), callsFor(lines), [
          'chapter(Soups)',
          'section(Leek)',
        ]);
      }
    },
  );
}
