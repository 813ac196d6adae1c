import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Batch, Take } = answer;
  const logged = (name: string, log: string[]) => ({
    execute: () => log.push(`do ${name}`),
    undo: () => log.push(`undo ${name}`),
  });
  const tryToTake = (item: string, count: number) => {
    const stock = { nails: 5 };
    try {
      new Take(stock, item, count).execute();
      return { threw: false, stock };
    } catch {
      return { threw: true, stock };
    }
  };

  check(
    'the stock of 5 nails after taking 2, and after undoing that',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const stock = { nails: 5 };
        const take = new Take(stock, 'nails', 2);
        take.execute();
        const taken = stock.nails;
        take.undo();
        return [taken, stock.nails];
      };
      expect('this case', await attempt(), [3, 5]);
    },
  );

  check(
    'one Take asks for 5 of 5 nails, and another for 6 of 5',
    'Read the task again.',
    async (expect) => {
      const attempt = () => [tryToTake('nails', 5), tryToTake('nails', 6)];
      expect('this case', await attempt(), [
        { threw: false, stock: { nails: 0 } },
        { threw: true, stock: { nails: 5 } },
      ]);
    },
  );

  check(
    'a Take asks for a screw, and the stock lists only nails',
    'Read the task again.',
    async (expect) => {
      const attempt = () => tryToTake('screws', 1);
      expect('this case', await attempt(), {
        threw: true,
        stock: { nails: 5 },
      });
    },
  );

  check(
    'a Batch of commands a and b is executed, undone, and executed again',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const log: string[] = [];
        const batch = new Batch([logged('a', log), logged('b', log)]);
        batch.execute();
        batch.undo();
        batch.execute();
        return log;
      };
      expect('this case', await attempt(), [
        'do a',
        'do b',
        'undo b',
        'undo a',
        'do a',
        'do b',
      ]);
    },
  );

  check(
    'a Batch of a, b, c and d is executed, and c throws "jam"',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const log: string[] = [];
        const commands = [...'abcd'].map((name) => logged(name, log));
        commands[2].execute = () => {
          throw new Error('jam');
        };
        try {
          new Batch(commands).execute();
        } catch (error) {
          log.push(`threw ${(error as Error).message}`);
        }
        return log;
      };
      expect('this case', await attempt(), [
        'do a',
        'do b',
        'undo b',
        'undo a',
        'threw jam',
      ]);
    },
  );
}
