import { thrownBy, type Check } from '../check.js';
import { range } from '../inputs.js';
import type * as Solution from './solution.js';

/** A real grader, which notes each call and gives a mark for each letter. */
class RealGrader implements Solution.Grader {
  calls: string[] = [];

  grade(student: string, text: string) {
    this.calls.push(`${student}: ${text}`);
    return text.length;
  }
}

const ANSWERS = [
  ['Ana', 'abc'],
  ['Ben', ''],
  ['Ana', 'abc'],
  ['Ana', 'a'],
];

export default function checks(answer: typeof Solution, check: Check) {
  const { LazyGrader, LimitedGrader } = answer;

  check(
    'A LazyGrader starts one real grader, when the first answer arrives',
    'Each LazyGrader has to remember whether it has started its grader.',
    (expect) => {
      for (const which of ['a LazyGrader', 'a second LazyGrader']) {
        let started = 0;
        const lazy = new LazyGrader(() => {
          started++;
          return new RealGrader();
        });
        expect(`graders started by ${which} with no answer`, started, 0);
        for (const [i, [student, text]] of ANSWERS.entries()) {
          lazy.grade(student, text);
          expect(`graders started by ${which} at answer ${i + 1}`, started, 1);
        }
      }
    },
  );

  check(
    'A LazyGrader passes every answer on, and returns its mark',
    'The first answer needs a mark too, and so does a repeated one.',
    (expect) => {
      const real = new RealGrader();
      const lazy = new LazyGrader(() => real);
      for (const [student, text] of ANSWERS) {
        expect(
          `then ${student} sends "${text}"`,
          { mark: lazy.grade(student, text), calls: real.calls.splice(0) },
          { mark: text.length, calls: [`${student}: ${text}`] },
        );
      }
    },
  );

  check(
    'A LimitedGrader passes on the first limit answers of each student',
    'Each grader counts for each student, however they take turns.',
    (expect) => {
      for (const limit of [2, 1, 5]) {
        const real = new RealGrader();
        const limited = new LimitedGrader(real, limit);
        for (const i of range(limit)) {
          for (const student of ['Ana', 'Ben', 'Cy']) {
            const text = 'a'.repeat(i % 3);
            expect(
              `answer ${i + 1} of ${student}, with a limit of ${limit}`,
              {
                mark: limited.grade(student, text),
                calls: real.calls.splice(0),
              },
              { mark: text.length, calls: [`${student}: ${text}`] },
            );
          }
        }
      }
    },
  );

  /** Ana and Ben take turns to use up their attempts. */
  function usedUp(limit: number) {
    const real = new RealGrader();
    const limited = new LimitedGrader(real, limit);
    for (const _ of range(limit)) {
      for (const student of ['Ana', 'Ben']) limited.grade(student, '');
    }
    real.calls.length = 0;
    return { real, limited };
  }

  check(
    'After those, it throws an Error with the message "No attempts left"',
    'Try a limit of 1 and of 0 by hand. A refusal gives no attempt back.',
    (expect) => {
      for (const limit of [2, 1, 0, 5]) {
        const { limited } = usedUp(limit);
        for (const student of ['Ana', 'Ana', 'Ben', 'Ana']) {
          const error = thrownBy(() => limited.grade(student, 'abc'));
          const given = `${student} is past a limit of ${limit}`;
          expect(`${given}: is an Error thrown?`, error instanceof Error, true);
          expect(given, (error as Error).message, 'No attempts left');
        }
      }
    },
  );

  check(
    'A LimitedGrader does not ask the real grader about a refused answer',
    'Decide first, and pass on afterwards.',
    (expect) => {
      for (const limit of [2, 1, 5]) {
        const { real, limited } = usedUp(limit);
        for (const student of ['Ana', 'Ben', 'Cy'])
          thrownBy(() => limited.grade(student, 'abc'));
        expect(
          `Ana and Ben are past a limit of ${limit}, and Cy is new`,
          real.calls,
          ['Cy: abc'],
        );
      }
    },
  );
}
