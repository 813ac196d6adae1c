import type { Check } from '../check.js';
import { range } from '../inputs.js';
import type * as Solution from './solution.js';

/** An emitter that no answer has seen. */
class Flag implements Solution.Emitter {
  moves: string[] = [];

  on(beats: number) {
    this.moves.push(`on ${beats}`);
  }
  off(beats: number) {
    this.moves.push(`off ${beats}`);
  }
}

export default function checks(answer: typeof Solution, check: Check) {
  const { Countdown, Horn, Lamp, Morse } = answer;

  check(
    'A Horn adds "blast N" to its sounds for on, and "quiet N" for off',
    'Each call adds one sound, to that horn alone.',
    (expect) => {
      const [horn, other] = [new Horn(), new Horn()];
      const sounds = [];
      for (const beats of [4, 1, 1, 12]) {
        horn.on(beats);
        horn.off(beats + 1);
        sounds.push(`blast ${beats}`, `quiet ${beats + 1}`);
        expect(`then on(${beats}) and off(${beats + 1})`, horn.sounds, sounds);
      }
      expect('another horn, which was not used', other.sounds, []);
    },
  );

  check(
    'Morse is on 1 beat for a dot, 3 for a dash, and off 1 after each',
    'The last symbol is treated like all the others.',
    (expect) => {
      for (const [code, trace] of [
        ['.', '#_'],
        ['-', '###_'],
        ['--.', '###_###_#_'],
        ['...--.-', '#_#_#_###_###_#_###_'],
        ['', ''],
      ]) {
        const lamp = new Lamp();
        new Morse(lamp, code).send();
        expect(`"${code}" through a Lamp`, lamp.trace, trace);
      }
    },
  );

  check(
    'A Countdown is on for each number down to 1, and off 2 after each',
    'Where does it start, and which is the last number that it sends?',
    (expect) => {
      for (const from of [3, 1, 2, 5, 11]) {
        const lamp = new Lamp();
        new Countdown(lamp, from).send();
        const steps = range(from).map((i) => `${'#'.repeat(from - i)}__`);
        expect(`from ${from}, through a Lamp`, lamp.trace, steps.join(''));
      }
    },
  );

  check(
    'A signal does its work in send(), each time that it is called',
    'Sending a signal must not use it up.',
    (expect) => {
      for (const [name, create, trace] of [
        ['Morse', (lamp: Solution.Lamp) => new Morse(lamp, '.-'), '#_###_'],
        [
          'Countdown',
          (lamp: Solution.Lamp) => new Countdown(lamp, 2),
          '##__#__',
        ],
      ] as const) {
        const lamp = new Lamp();
        const signal = create(lamp);
        for (const times of [0, 1, 2]) {
          expect(
            `a ${name} sent ${times} times`,
            lamp.trace,
            trace.repeat(times),
          );
          signal.send();
        }
      }
    },
  );

  check(
    'Any signal works with any emitter',
    'A signal knows only the two methods of Emitter.',
    (expect) => {
      const [flag, horn] = [new Flag(), new Horn()];
      for (const emitter of [flag, horn]) {
        new Morse(emitter, '-').send();
        new Countdown(emitter, 2).send();
      }
      expect(
        '"-" and a Countdown from 2, through a new kind of emitter',
        flag.moves,
        ['on 3', 'off 1', 'on 2', 'off 2', 'on 1', 'off 2'],
      );
      expect('the same through a Horn', horn.sounds, [
        'blast 3',
        'quiet 1',
        'blast 2',
        'quiet 2',
        'blast 1',
        'quiet 2',
      ]);
    },
  );
}
