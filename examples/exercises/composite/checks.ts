import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Average, Best, Work } = answer;
  const ask = (assessment: Solution.Assessment) => ({
    score: assessment.score(),
    missing: assessment.missing(),
  });

  check('an essay with no mark', 'Read the task again.', async (expect) => {
    const attempt = () => ask(new Work('essay'));
    expect('this case', await attempt(), {
      score: 0,
      missing: ['essay'],
    });
  });

  check(
    'the Average of the marks 0 and 70',
    'Read the task again.',
    async (expect) => {
      const attempt = () =>
        ask(new Average([new Work('quiz', 0), new Work('lab', 70)]));
      expect('this case', await attempt(), { score: 35, missing: [] });
    },
  );

  check(
    'the Average of a lab with 60, and the Best of the marks 40 and 80',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const exams = new Best([new Work('exam', 40), new Work('resit', 80)]);
        return new Average([new Work('lab', 60), exams]).score();
      };
      expect('this case', await attempt(), 70);
    },
  );

  check(
    'missing() with a lab three groups deep, and then an essay',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const labs = new Average([new Best([new Work('lab')])]);
        return new Best([labs, new Work('essay')]).missing();
      };
      expect('this case', await attempt(), ['lab', 'essay']);
    },
  );

  check(
    'each group holds a new kind of assessment, which scores 90',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const talk = { score: () => 90, missing: () => ['slides'] };
        return [ask(new Average([talk])), ask(new Best([talk]))];
      };
      expect('this case', await attempt(), [
        { score: 90, missing: ['slides'] },
        { score: 90, missing: ['slides'] },
      ]);
    },
  );
}
