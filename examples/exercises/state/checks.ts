import type { Check, Expect } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Safe } = answer;

  /** Plays codes and resets on a new safe, which must end in that mode. */
  function expectMode(expect: Expect, steps: string, mode: string) {
    const [safe, direct] = [new Safe(), new Safe()];
    for (const step of steps.split(' ')) {
      if (step === 'reset') {
        safe.reset();
        direct.state.reset(direct);
      } else {
        safe.enter(step);
        direct.state.enter(direct, step);
      }
    }
    expect(`the inputs ${steps}`, safe.state.name, mode);
    expect(`${steps}, given straight to the states`, direct.state.name, mode);
  }

  check(
    'Safe passes enter() and reset() to its current state',
    'The safe decides nothing, so it never asks which state it has.',
    (expect) => {
      for (const name of ['in repair', 'open', 'locked', 'blocked']) {
        const heard: string[] = [];
        const safe = new Safe();
        const of = (given: unknown) => (given === safe ? 'safe' : given);
        const state: Solution.SafeState = {
          name,
          enter: (given, code) => heard.push(`enter(${of(given)}, ${code})`),
          reset: (given) => heard.push(`reset(${of(given)})`),
        };
        safe.state = state;
        const codes = ['12', '34', '56', '78'];
        for (const code of codes) safe.enter(code);
        safe.reset();
        expect(`what a new kind of state, named "${name}", hears`, heard, [
          ...codes.map((code) => `enter(safe, ${code})`),
          'reset(safe)',
        ]);
        expect('is it still the state?', safe.state === state, true);
      }
    },
  );

  check(
    'A new safe is open. A code locks it, and a reset does nothing',
    'A state changes the mode by giving the safe another state.',
    (expect) => {
      expect('a new safe', new Safe().state.name, 'open');
      expectMode(expect, 'reset reset', 'open');
      for (const steps of ['12', '0000', 'reset 907153', '12 12 12'])
        expectMode(expect, steps, 'locked');
    },
  );

  check(
    'A locked safe opens for the code that locked it, and for no other',
    'Codes are text, and each locking has a code of its own.',
    (expect) => {
      for (const steps of [
        '12 12',
        '0 0',
        '4711 9 4711',
        '12 98 99 12',
        '12 12 34 34',
      ])
        expectMode(expect, steps, 'open');
      for (const steps of [
        '12 99',
        '12 012',
        '12 123',
        '12 1',
        '12 99 99',
        '12 12 34 12',
      ])
        expectMode(expect, steps, 'locked');
    },
  );

  check(
    'The third wrong code since it was locked blocks the safe',
    'When does the count start, and which object should hold it?',
    (expect) => {
      for (const before of ['', '12 98 99 12 ', '12 97 98 99 reset ']) {
        expectMode(expect, `${before}34 1 2`, 'locked');
        expectMode(expect, `${before}34 1 2 3`, 'blocked');
        expectMode(expect, `${before}34 1 1 1`, 'blocked');
      }
      const safes = [new Safe(), new Safe()];
      const enter = (code: string) => safes.forEach((safe) => safe.enter(code));
      const modes = () => safes.map((safe) => safe.state.name);
      ['12', '98', '99'].forEach(enter);
      expect('two safes take turns with 12 98 99', modes(), [
        'locked',
        'locked',
      ]);
      enter('97');
      expect('each then gets 97', modes(), ['blocked', 'blocked']);
    },
  );

  check(
    'A reset does nothing to a locked safe',
    'Nothing means that the code and the count stay as they are, too.',
    (expect) => {
      expectMode(expect, '12 reset', 'locked');
      expectMode(expect, '12 reset 12', 'open');
      expectMode(expect, '12 97 reset reset 98', 'locked');
      expectMode(expect, '12 97 reset 98 99', 'blocked');
      expectMode(expect, '12 97 98 reset 99', 'blocked');
    },
  );

  check(
    'A blocked safe ignores every code, and a reset opens it',
    'Even the right code comes too late.',
    (expect) => {
      for (const after of ['12', '99', '1 2 3 4 12']) {
        expectMode(expect, `12 97 98 99 ${after}`, 'blocked');
        expectMode(expect, `12 97 98 99 ${after} reset`, 'open');
      }
      expectMode(expect, '12 97 98 99 reset 34 34', 'open');
    },
  );
}
