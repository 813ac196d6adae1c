import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Countdown, Horn, Lamp, Morse } = answer;

  check(
    'a Horn is told on(4) and off(2)',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const horn = new Horn();
        horn.on(4);
        horn.off(2);
        return horn.sounds;
      };
      expect('this case', await attempt(), ['blast 4', 'quiet 2']);
    },
  );

  check(
    'the Morse code ".-." is sent through a Lamp',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const lamp = new Lamp();
        new Morse(lamp, '.-.').send();
        return lamp.trace;
      };
      expect('this case', await attempt(), '#_###_#_');
    },
  );

  check(
    'a Countdown from 2 is sent through a Horn',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const horn = new Horn();
        new Countdown(horn, 2).send();
        return horn.sounds;
      };
      expect('this case', await attempt(), [
        'blast 2',
        'quiet 2',
        'blast 1',
        'quiet 2',
      ]);
    },
  );

  check(
    '"-" and a Countdown from 1 are sent through a new kind of emitter',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const moves: string[] = [];
        const flag: Solution.Emitter = {
          on: (beats) => moves.push(`up ${beats}`),
          off: (beats) => moves.push(`down ${beats}`),
        };
        new Morse(flag, '-').send();
        new Countdown(flag, 1).send();
        return moves;
      };
      expect('this case', await attempt(), [
        'up 3',
        'down 1',
        'up 1',
        'down 2',
      ]);
    },
  );
}
