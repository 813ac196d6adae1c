import { thrownBy, throws, type Check } from '../check.js';
import { haveSameCode, throwing } from '../helpers.js';
import type * as Solution from './solution.js';

const ERRORS = [new Error('No connection'), new TypeError('No table'), 'jam'];

export default function checks(answer: typeof Solution, check: Check) {
  const { Backup, Task, Upgrade } = answer;
  const run = (task: Solution.Task) => ({ result: task.run(), log: task.log });

  /** A new kind of task, whose steps log their names and then do this. */
  function taskWith(steps: { work(): void; recover?(): void }) {
    const task = new (class extends Task {
      protected work() {}
    })();
    // An assignment overrides a method and an arrow field alike.
    for (const [name, step] of Object.entries(steps)) {
      Reflect.set(task, name, function (this: Solution.Task) {
        this.log.push(name);
        step();
      });
    }
    return task;
  }

  check(
    'run() locks, calls work(), unlocks, and returns true',
    'These steps belong in Task, and recover() is only for a failure.',
    (expect) => {
      const log = ['lock', 'work', 'unlock'];
      for (const given of ['a new kind of task', 'a second such task']) {
        const task = taskWith({ work() {}, recover() {} });
        expect(given, run(task), { result: true, log });
        task.log.length = 0;
        expect('the same task once more', run(task), { result: true, log });
      }
    },
  );

  check(
    'If work() throws, run() recovers, unlocks, and returns false',
    'The lock is still needed while the task recovers.',
    (expect) => {
      for (const error of ERRORS) {
        let work: () => void = throwing(error);
        const task = taskWith({ work: () => work(), recover() {} });
        expect(`work() throws ${error}`, run(task), {
          result: false,
          log: ['lock', 'work', 'recover', 'unlock'],
        });
        work = () => {};
        expect('a second run, in which it works', task.run(), true);
      }
    },
  );

  check(
    'By default, recover() does nothing',
    'How to recover is for each subclass to say.',
    (expect) => {
      for (const error of ERRORS) {
        expect(
          `a task with no recover() throws ${error}`,
          run(taskWith({ work: throwing(error) })),
          { result: false, log: ['lock', 'work', 'unlock'] },
        );
      }
    },
  );

  check(
    'If recover() throws, run() still unlocks, and lets that error through',
    'Which block runs however the others end? Mind a return inside it.',
    (expect) => {
      for (const error of ERRORS) {
        const task = taskWith({
          work: throwing(new Error('The first error')),
          recover: throwing(error),
        });
        expect(
          `recover() throws ${error}`,
          { thrown: thrownBy(() => task.run()), log: task.log },
          { thrown: error, log: ['lock', 'work', 'recover', 'unlock'] },
        );
      }
    },
  );

  check(
    'The work of a Backup is to log "copy"',
    'A subclass writes only its own step.',
    (expect) => {
      for (const given of ['a Backup runs', 'a second Backup runs']) {
        expect(given, run(new Backup()), {
          result: true,
          log: ['lock', 'copy', 'unlock'],
        });
      }
    },
  );

  check(
    'An Upgrade logs "alter", throws if the disk is full, and rolls back',
    'work() only fails. Another step cleans up after it.',
    (expect) => {
      expect('room on the disk', run(new Upgrade(false)), {
        result: true,
        log: ['lock', 'alter', 'unlock'],
      });
      expect('a full disk', run(new Upgrade(true)), {
        result: false,
        log: ['lock', 'alter', 'roll back', 'unlock'],
      });
      const task = new Upgrade(true);
      expect(
        'work() alone, on a full disk',
        { threw: throws(() => task['work']()), log: task.log },
        { threw: true, log: ['alter'] },
      );
    },
  );

  check(
    'No subclass overrides run()',
    'Subclasses fill in the steps, and leave their order to Task.',
    (expect) => {
      const plain = taskWith({ work() {} });
      for (const [name, task] of Object.entries<Solution.Task>({
        Backup: new Backup(),
        Upgrade: new Upgrade(false),
      })) {
        expect(
          `does ${name} inherit run()?`,
          haveSameCode(task, plain, 'run'),
          true,
        );
      }
    },
  );
}
