import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Licences, withLicence } = answer;
  const record = (isFree: boolean, job: () => string) => {
    const log: string[] = [];
    const pool = {
      take() {
        log.push('take');
        return isFree;
      },
      release: () => log.push('release'),
    };
    const loggedJob = () => {
      log.push('job');
      return job();
    };
    try {
      log.push(`returned ${withLicence(loggedJob, pool)}`);
    } catch {
      log.push('threw');
    }
    return log;
  };

  check(
    'two calls of instance() give the same object',
    'Read the task again.',
    async (expect) => {
      const attempt = () => Licences.instance() === Licences.instance();
      expect('this case', await attempt(), true);
    },
  );

  check(
    'three callers each call instance().take()',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const taken = [1, 2, 3].map(() => Licences.instance().take());
        // The singleton outlives this check, so its licences have to go back.
        for (const isTaken of taken) if (isTaken) Licences.instance().release();
        return taken;
      };
      expect('this case', await attempt(), [true, true, false]);
    },
  );

  check(
    'the constructor is called after instance()',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        Licences.instance();
        try {
          Reflect.construct(Licences, []);
          return 'it makes a second pool';
        } catch {
          return 'it throws';
        }
      };
      expect('this case', await attempt(), 'it throws');
    },
  );

  check(
    'withLicence runs three jobs inside each other, and then two',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const two = () => withLicence(() => withLicence(() => 'drawn'));
        return [withLicence(two), two()];
      };
      expect('this case', await attempt(), ['busy', 'drawn']);
    },
  );

  check(
    'withLicence is given a pool with a free licence, and one with none',
    'Read the task again.',
    async (expect) => {
      const attempt = () =>
        [true, false].map((isFree) => record(isFree, () => 'drawn'));
      expect('this case', await attempt(), [
        ['take', 'job', 'release', 'returned drawn'],
        ['take', 'returned busy'],
      ]);
    },
  );

  check(
    'withLicence is given a pool, and a job that throws',
    'Read the task again.',
    async (expect) => {
      const attempt = () =>
        record(true, () => {
          throw new Error('out of ink');
        });
      expect('this case', await attempt(), ['take', 'job', 'release', 'threw']);
    },
  );
}
