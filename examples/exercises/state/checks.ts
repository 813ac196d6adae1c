import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Safe } = answer;
  const modesAfter = (steps: string) => {
    const safe = new Safe();
    return steps.split(' ').map((step) => {
      if (step === 'reset') safe.reset();
      else safe.enter(step);
      return safe.state.name;
    });
  };

  check(
    'the mode after each input: reset, 12, reset, 99, 12',
    'Read the task again.',
    async (expect) => {
      const attempt = () => modesAfter('reset 12 reset 99 12');
      expect('this case', await attempt(), [
        'open',
        'locked',
        'locked',
        'locked',
        'open',
      ]);
    },
  );

  check(
    'the mode after each input: 12, 97, 98, 99, 12, reset',
    'Read the task again.',
    async (expect) => {
      const attempt = () => modesAfter('12 97 98 99 12 reset');
      expect('this case', await attempt(), [
        'locked',
        'locked',
        'locked',
        'blocked',
        'blocked',
        'open',
      ]);
    },
  );

  check(
    'the mode after each input: 12, 98, 99, 12, 34, 12, 34',
    'Read the task again.',
    async (expect) => {
      const attempt = () => modesAfter('12 98 99 12 34 12 34');
      expect('this case', await attempt(), [
        'locked',
        'locked',
        'locked',
        'open',
        'locked',
        'locked',
        'open',
      ]);
    },
  );

  check(
    'what a new kind of state hears of enter("12") and reset()',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const heard: string[] = [];
        const safe = new Safe();
        safe.state = {
          name: 'in repair',
          enter: (_safe, code) => heard.push(`enter ${code}`),
          reset: () => heard.push('reset'),
        };
        safe.enter('12');
        safe.reset();
        return heard;
      };
      expect('this case', await attempt(), ['enter 12', 'reset']);
    },
  );
}
