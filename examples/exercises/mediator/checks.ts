import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Buzzer, Quiz } = answer;
  const lightsAfter = (...steps: (number | 'wrong' | 'nextQuestion')[]) => {
    const quiz = new Quiz();
    for (const step of steps) {
      if (typeof step === 'number') quiz.buzzers[step].press();
      else quiz[step]();
    }
    return quiz.buzzers.map(({ light }) => light);
  };

  check(
    'a buzzer is pressed, and its mediator only records who reported',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const reported: unknown[] = [];
        const buzzer = new Buzzer({ pressed: (who) => reported.push(who) });
        buzzer.press();
        const reportedItself = reported.length === 1 && reported[0] === buzzer;
        return { reportedItself, light: buzzer.light };
      };
      expect('this case', await attempt(), {
        reportedItself: true,
        light: 'ready',
      });
    },
  );

  check(
    'the lights after buzzers[1] is pressed, and then buzzers[0]',
    'Read the task again.',
    async (expect) => {
      const attempt = () => lightsAfter(1, 0);
      expect('this case', await attempt(), ['locked', 'answering', 'locked']);
    },
  );

  check(
    'the lights after buzzers[1] is wrong, and then buzzers[0] is wrong',
    'Read the task again.',
    async (expect) => {
      const attempt = () => lightsAfter(1, 'wrong', 0, 'wrong');
      expect('this case', await attempt(), ['locked', 'locked', 'ready']);
    },
  );

  check(
    'the lights after buzzers[1] is wrong, a new question, and [2] is wrong',
    'Read the task again.',
    async (expect) => {
      const attempt = () => lightsAfter(1, 'wrong', 'nextQuestion', 2, 'wrong');
      expect('this case', await attempt(), ['ready', 'ready', 'locked']);
    },
  );
}
