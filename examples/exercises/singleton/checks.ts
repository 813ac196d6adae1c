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
    () => Licences.instance() === Licences.instance(),
    true,
  );

  check(
    'three callers each call instance().take()',
    () => {
      const taken = [1, 2, 3].map(() => Licences.instance().take());
      // The singleton outlives this check, so its licences have to go back.
      for (const isTaken of taken) if (isTaken) Licences.instance().release();
      return taken;
    },
    [true, true, false],
  );

  check(
    'the constructor is called after instance()',
    () => {
      Licences.instance();
      try {
        Reflect.construct(Licences, []);
        return 'it makes a second pool';
      } catch {
        return 'it throws';
      }
    },
    'it throws',
  );

  check(
    'withLicence runs three jobs inside each other, and then two',
    () => {
      const two = () => withLicence(() => withLicence(() => 'drawn'));
      return [withLicence(two), two()];
    },
    ['busy', 'drawn'],
  );

  check(
    'withLicence is given a pool with a free licence, and one with none',
    () => [true, false].map((isFree) => record(isFree, () => 'drawn')),
    [
      ['take', 'job', 'release', 'returned drawn'],
      ['take', 'returned busy'],
    ],
  );

  check(
    'withLicence is given a pool, and a job that throws',
    () =>
      record(true, () => {
        throw new Error('out of ink');
      }),
    ['take', 'job', 'release', 'threw'],
  );
}
