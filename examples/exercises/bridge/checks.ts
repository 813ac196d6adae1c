import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Countdown, Horn, Lamp, Morse } = answer;

  check(
    'a Horn is told on(4) and off(2)',
    () => {
      const horn = new Horn();
      horn.on(4);
      horn.off(2);
      return horn.sounds;
    },
    ['blast 4', 'quiet 2'],
  );

  check(
    'the Morse code ".-." is sent through a Lamp',
    () => {
      const lamp = new Lamp();
      new Morse(lamp, '.-.').send();
      return lamp.trace;
    },
    '#_###_#_',
  );

  check(
    'a Countdown from 2 is sent through a Horn',
    () => {
      const horn = new Horn();
      new Countdown(horn, 2).send();
      return horn.sounds;
    },
    ['blast 2', 'quiet 2', 'blast 1', 'quiet 2'],
  );

  check(
    '"-" and a Countdown from 1 are sent through a new kind of emitter',
    () => {
      const moves: string[] = [];
      const flag: Solution.Emitter = {
        on: (beats) => moves.push(`up ${beats}`),
        off: (beats) => moves.push(`down ${beats}`),
      };
      new Morse(flag, '-').send();
      new Countdown(flag, 1).send();
      return moves;
    },
    ['up 3', 'down 1', 'up 1', 'down 2'],
  );
}
