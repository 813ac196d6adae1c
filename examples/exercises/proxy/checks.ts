import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { LazyGrader, LimitedGrader } = answer;

  /** A real grader, which notes each call and gives a mark for each letter. */
  const realGrader = (calls: string[] = []): Solution.Grader => ({
    grade(student, text) {
      calls.push(`${student}: ${text}`);
      return text.length;
    },
  });

  function attempt(grader: Solution.Grader, student: string, text: string) {
    try {
      return grader.grade(student, text);
    } catch (error) {
      return String(error);
    }
  }

  check(
    'graders started by a LazyGrader after 0, 1 and 2 answers',
    'Read the task again.',
    async (expect) => {
      const tried = () => {
        let started = 0;
        const lazy = new LazyGrader(() => {
          started++;
          return realGrader();
        });
        const counts = [started];
        for (const text of ['a', 'b']) {
          lazy.grade('Ana', text);
          counts.push(started);
        }
        return counts;
      };
      expect('this case', await tried(), [0, 1, 1]);
    },
  );

  check(
    'a LazyGrader passes on an answer that is worth 3',
    'Read the task again.',
    async (expect) => {
      const tried = () => {
        const calls: string[] = [];
        const lazy = new LazyGrader(() => realGrader(calls));
        return { mark: lazy.grade('Ana', 'abc'), calls };
      };
      expect('this case', await tried(), { mark: 3, calls: ['Ana: abc'] });
    },
  );

  check(
    'with a limit of 2, Ana sends answers that are worth 1, 2 and 3',
    'Read the task again.',
    async (expect) => {
      const tried = () => {
        const limited = new LimitedGrader(realGrader(), 2);
        return ['a', 'ab', 'abc'].map((text) => attempt(limited, 'Ana', text));
      };
      expect('this case', await tried(), [1, 2, 'Error: No attempts left']);
    },
  );

  check(
    'with a limit of 1, what is graded when Ana tries twice and Ben once',
    'Read the task again.',
    async (expect) => {
      const tried = () => {
        const calls: string[] = [];
        const limited = new LimitedGrader(realGrader(calls), 1);
        attempt(limited, 'Ana', 'first');
        attempt(limited, 'Ana', 'second');
        attempt(limited, 'Ben', 'first');
        return calls;
      };
      expect('this case', await tried(), ['Ana: first', 'Ben: first']);
    },
  );
}
