import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Backup, Task, Upgrade } = answer;
  const run = (task: Solution.Task) => ({ result: task.run(), log: task.log });

  check('a Backup runs', 'Read the task again.', async (expect) => {
    const attempt = () => run(new Backup());
    expect('this case', await attempt(), {
      result: true,
      log: ['lock', 'copy', 'unlock'],
    });
  });

  check(
    'an Upgrade runs with room on the disk',
    'Read the task again.',
    async (expect) => {
      const attempt = () => run(new Upgrade(false));
      expect('this case', await attempt(), {
        result: true,
        log: ['lock', 'alter', 'unlock'],
      });
    },
  );

  check(
    'an Upgrade runs on a full disk',
    'Read the task again.',
    async (expect) => {
      const attempt = () => run(new Upgrade(true));
      expect('this case', await attempt(), {
        result: false,
        log: ['lock', 'alter', 'roll back', 'unlock'],
      });
    },
  );

  check(
    'a new subclass runs, whose only method is a work() that throws',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        class Broken extends Task {
          protected work() {
            throw new Error('No connection');
          }
        }
        return run(new Broken());
      };
      expect('this case', await attempt(), {
        result: false,
        log: ['lock', 'unlock'],
      });
    },
  );

  check(
    'a new subclass runs, whose work() and recover() both throw',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        class Hopeless extends Task {
          protected work() {
            throw new Error('No connection');
          }
          protected override recover() {
            throw new Error('No way back');
          }
        }
        const task = new Hopeless();
        try {
          return run(task);
        } catch (error) {
          return { error: String(error), log: task.log };
        }
      };
      expect('this case', await attempt(), {
        error: 'Error: No way back',
        log: ['lock', 'unlock'],
      });
    },
  );

  check(
    'the subclasses that override run()',
    'Read the task again.',
    async (expect) => {
      const attempt = () =>
        Object.entries({ Backup, Upgrade })
          .filter(([, type]) => type.prototype.run !== Task.prototype.run)
          .map(([name]) => name);
      expect('this case', await attempt(), []);
    },
  );
}
