import { show, type Check } from '../check.js';
import { haveSameCode, rounded } from '../helpers.js';
import { range } from '../inputs.js';
import type * as Solution from './solution.js';

const MARKS = [
  [0, 70],
  [55],
  [9, 100, 80],
  [75, 10, 20, 30, 12],
  [1, 2],
  [0, 0],
];

export default function checks(answer: typeof Solution, check: Check) {
  const { Average, Best, Work } = answer;
  const marked = (marks: number[]) =>
    marks.map((mark) => new Work('lab', mark));
  const ask = (assessment: Solution.Assessment) => ({
    score: rounded(assessment.score()),
    missing: assessment.missing(),
  });

  check(
    'Work scores its mark. Without one, it scores 0 and is missing',
    'A mark of 0 is not the same as no mark.',
    (expect) => {
      for (const name of ['essay', 'lab report']) {
        expect(`"${name}" with no mark`, ask(new Work(name)), {
          score: 0,
          missing: [name],
        });
      }
      for (const score of [70, 0, 12.5]) {
        expect(`a mark of ${score}`, ask(new Work('quiz', score)), {
          score,
          missing: [],
        });
      }
    },
  );

  check(
    "Average scores the mean of its children's scores",
    'Every child counts once, whatever its score, and nothing is rounded.',
    (expect) => {
      for (const marks of MARKS) {
        const group = new Average(marked(marks));
        const mean = rounded(marks.reduce((a, b) => a + b) / marks.length);
        expect(`the marks ${show(marks)}`, rounded(group.score()), mean);
        expect('the same group once more', rounded(group.score()), mean);
      }
      const partly = new Average([new Work('lab', 60), new Work('essay')]);
      expect('a mark of 60, and missing work', rounded(partly.score()), 30);
    },
  );

  check(
    "Best scores the highest of its children's scores",
    'The highest may be anywhere, and scores compare as numbers.',
    (expect) => {
      for (const marks of MARKS) {
        const group = new Best(marked(marks));
        expect(`the marks ${show(marks)}`, group.score(), Math.max(...marks));
      }
      expect('only missing work', new Best([new Work('essay')]).score(), 0);
    },
  );

  check(
    'A group is missing all that its children are missing, in order',
    'Each child may add any number of names. Does score() move children?',
    (expect) => {
      for (const [kind, Group] of Object.entries({ Average, Best })) {
        for (const size of [1, 2, 5]) {
          const names = range(size).map((i) => ['quiz', 'lab', 'essay'][i % 3]);
          const group = new Group(
            names.flatMap((name, i) => [new Work(name), new Work('talk', i)]),
          );
          const given = `${kind} of ${show(names)}, with marked work between`;
          expect(given, group.missing(), names);
          group.score();
          expect('the same group, after score()', group.missing(), names);
        }
        const groups = [
          new Best([new Work('a'), new Work('b')]),
          new Best([new Work('c'), new Work('d', 90)]),
        ];
        const outer = new Group(groups);
        outer.score();
        expect(`${kind} of groups that lack a and b, and c`, outer.missing(), [
          'a',
          'b',
          'c',
        ]);
      }
    },
  );

  check(
    'Groups hold any Assessment, to any depth',
    'A group asks each child, and never looks inside it.',
    (expect) => {
      let tree: Solution.Assessment = {
        score: () => 96,
        missing: () => ['slides', 'notes'],
      };
      const missing = ['slides', 'notes'];
      for (const depth of [1, 2, 3, 4]) {
        tree = new Average([
          new Best([new Work('quiz', 1), tree]),
          new Work(`lab ${depth}`),
        ]);
        missing.push(`lab ${depth}`);
        expect(
          `a new kind of leaf, which scores 96, ${depth * 2} groups deep`,
          ask(tree),
          { score: 96 / 2 ** depth, missing },
        );
      }
    },
  );

  check(
    'missing() is written once, in the base class Group',
    'A third kind of group should only have to say how it scores.',
    (expect) => {
      for (const [kind, Group] of Object.entries({ Average, Best })) {
        const children = [new Work('lab'), new Work('essay')];
        const own = new Group(children);
        const Base: typeof Group = Object.getPrototypeOf(Group);
        const base = new Base(children);
        expect(`the base class of ${kind}`, base.missing(), ['lab', 'essay']);
        expect(
          `does ${kind} inherit missing()?`,
          haveSameCode(own, base, 'missing'),
          true,
        );
      }
    },
  );
}
