import type { Check } from '../check.js';
import type * as Solution from './solution.js';

/** The number of a buzzer that is pressed, or a method of the quiz. */
type Step = number | 'wrong' | 'nextQuestion';

const ORDERS = [
  [0, 1, 2],
  [0, 2, 1],
  [1, 0, 2],
  [1, 2, 0],
  [2, 0, 1],
  [2, 1, 0],
];

const answering = (player: number) =>
  [0, 1, 2].map((i) => (i === player ? 'answering' : 'locked'));
const readyBut = (...out: number[]) =>
  [0, 1, 2].map((i) => (out.includes(i) ? 'locked' : 'ready'));
const lightsOf = (quiz: Solution.Quiz) =>
  quiz.buzzers.map(({ light }) => light);

export default function checks(answer: typeof Solution, check: Check) {
  const { Buzzer, Quiz } = answer;

  /** Plays the steps in a new quiz, and gives them as text with the lights. */
  function after(...steps: Step[]): [string, string[]] {
    const quiz = new Quiz();
    for (const step of steps) {
      if (typeof step === 'number') quiz.buzzers[step].press();
      else quiz[step]();
    }
    const names = steps.map((step) =>
      typeof step === 'number' ? `press ${step}` : step,
    );
    return [names.join(', '), lightsOf(quiz)];
  }

  check(
    'Buzzer.press() only reports to its mediator, whatever its light',
    'Whether a press counts is a rule, and a buzzer knows no rules.',
    (expect) => {
      for (const light of ['ready', 'locked', 'answering'] as const) {
        const reports: boolean[] = [];
        const buzzer: Solution.Buzzer = new Buzzer({
          pressed: (who) => reports.push(who === buzzer),
        });
        buzzer.light = light;
        buzzer.press();
        buzzer.press();
        expect(
          `two presses of a buzzer that is ${light}, with another mediator`,
          { reportedItself: reports, light: buzzer.light },
          { reportedItself: [true, true], light },
        );
      }
    },
  );

  check(
    'A ready buzzer that is pressed answers, and the others are locked',
    'The quiz sets every light, whichever buzzer was pressed.',
    (expect) => {
      for (const player of [0, 1, 2]) {
        expect(...after(player), answering(player));
        const quiz = new Quiz();
        quiz.pressed(quiz.buzzers[player]);
        expect(
          `pressed(buzzers[${player}])`,
          lightsOf(quiz),
          answering(player),
        );
      }
    },
  );

  check(
    'The quiz ignores any other press',
    'A press that is ignored leaves no trace, now or later.',
    (expect) => {
      for (const [a, b, c] of ORDERS) {
        expect(...after(a, b), answering(a));
        expect(...after(a, a), answering(a));
        expect(...after(a, b, c, a, 'wrong'), readyBut(a));
        expect(...after(a, 'wrong', a), readyBut(a));
        expect(...after(a, 'wrong', b, a, c), answering(b));
        const quiz = new Quiz();
        for (const i of [a, b]) quiz.pressed(quiz.buzzers[i]);
        expect(`pressed() with ${a}, then ${b}`, lightsOf(quiz), answering(a));
      }
    },
  );

  check(
    'wrong() locks out who answered, and readies those who have not',
    'The lights alone cannot tell who has already had a turn.',
    (expect) => {
      for (const [a, b, c] of ORDERS) {
        expect(...after(a, 'wrong'), readyBut(a));
        expect(...after(a, 'wrong', b), answering(b));
        expect(...after(a, 'wrong', b, 'wrong'), readyBut(a, b));
        expect(...after(a, 'wrong', b, 'wrong', c, 'wrong'), readyBut(a, b, c));
      }
    },
  );

  check(
    'nextQuestion() readies every buzzer, and forgets who has answered',
    'What does the quiz remember, besides the lights?',
    (expect) => {
      for (const [a, b, c] of ORDERS) {
        const questions: Step[][] = [
          [a],
          [a, 'wrong'],
          [a, 'wrong', b],
          [a, 'wrong', b, 'wrong', c, 'wrong'],
          [],
        ];
        for (const steps of questions) {
          expect(...after(...steps, 'nextQuestion'), readyBut());
          expect(...after(...steps, 'nextQuestion', a), answering(a));
          expect(...after(...steps, 'nextQuestion', c, 'wrong'), readyBut(c));
        }
      }
    },
  );

  check(
    'Each Quiz has its own buzzers and its own memory',
    'Is anything that the quiz remembers static, or outside the class?',
    (expect) => {
      const quizzes = [new Quiz(), new Quiz()];
      quizzes.forEach((quiz, i) => quiz.buzzers[i].press());
      quizzes.forEach((quiz) => quiz.wrong());
      expect(
        '0 is wrong in one quiz, and 1 in another',
        quizzes.map(lightsOf),
        [readyBut(0), readyBut(1)],
      );
      quizzes[0].nextQuestion();
      quizzes[1].buzzers[2].press();
      quizzes[1].wrong();
      expect(
        'the first goes on, and 2 is wrong in the second',
        quizzes.map(lightsOf),
        [readyBut(), readyBut(1, 2)],
      );
    },
  );
}
