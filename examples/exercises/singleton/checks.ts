import { thrownBy, throws, type Check } from '../check.js';
import { throwing } from '../helpers.js';
import { range } from '../inputs.js';
import type * as Solution from './solution.js';

/** A pool that no answer has seen, which notes each call. */
class LoggedPool implements Solution.Pool {
  log: string[] = [];

  constructor(readonly isFree: boolean) {}

  take() {
    this.log.push('take');
    return this.isFree;
  }
  release() {
    this.log.push('release');
  }
}

export default function checks(answer: typeof Solution, check: Check) {
  const { Licences, withLicence } = answer;
  const take = (times: number) =>
    range(times).map(() => Licences.instance().take());

  /** Takes licences until none is free, and gives their number. */
  function takeAll() {
    let taken = 0;
    while (taken < 10 && Licences.instance().take()) taken++;
    return taken;
  }

  // A singleton keeps what earlier checks and the student's own lines did to
  // it. With both licences in use, its state is known, whatever that was.
  function freeBoth() {
    takeAll();
    Licences.instance().release();
    Licences.instance().release();
  }

  check(
    'Licences.instance() always returns the same Licences',
    'Where can an object be kept from one static call to the next?',
    (expect) => {
      const pool = Licences.instance();
      expect('is it a Licences?', pool instanceof Licences, true);
      expect(
        'do three more calls return it?',
        range(3).map(() => Licences.instance() === pool),
        [true, true, true],
      );
    },
  );

  check(
    'take() uses up a licence, or returns false if both are in use',
    'There are two licences, and a take() that fails uses up none.',
    (expect) => {
      expect('can more than two be taken?', takeAll() > 2, false);
      expect('three more calls of take()', take(3), [false, false, false]);
      freeBoth();
      expect('three calls after both came back', take(3), [true, true, false]);
    },
  );

  check(
    'release() gives one licence back',
    'The other licence may still be in use.',
    (expect) => {
      takeAll();
      for (const round of [1, 2, 3]) {
        Licences.instance().release();
        expect(
          `one of two is released, and two are asked for (round ${round})`,
          take(2),
          [true, false],
        );
      }
    },
  );

  check(
    'Once the instance exists, the constructor throws',
    'The keyword private is gone once the code runs.',
    (expect) => {
      const pool = Licences.instance();
      for (const call of ['a call', 'a second call']) {
        expect(
          `does ${call} of it throw?`,
          throws(() => Reflect.construct(Licences, [])),
          true,
        );
        expect(
          'is the instance still the same?',
          Licences.instance() === pool,
          true,
        );
      }
    },
  );

  check(
    'withLicence() takes, runs the job, releases, and returns its result',
    'The job runs once, while a licence of the given pool is held.',
    (expect) => {
      for (const text of ['drawn', '', 'busy']) {
        const pool = new LoggedPool(true);
        const result = withLicence(() => {
          pool.log.push('job');
          return text;
        }, pool);
        expect(
          `another pool, and a job that returns "${text}"`,
          { result, log: pool.log },
          { result: text, log: ['take', 'job', 'release'] },
        );
      }
    },
  );

  check(
    'If the job throws, the licence goes back and the error gets through',
    'Which statement runs its block however the job ends?',
    (expect) => {
      for (const error of [new Error('out of ink'), 'jam']) {
        const pool = new LoggedPool(true);
        const thrown = thrownBy(() => withLicence(throwing(error), pool));
        expect(
          'another pool, and a job that throws',
          { thrown, log: pool.log },
          { thrown: error, log: ['take', 'release'] },
        );
      }
    },
  );

  check(
    'If none is free, withLicence() returns "busy" and runs no job',
    'A licence that was never taken must not go back.',
    (expect) => {
      const pool = new LoggedPool(false);
      const job = () => String(pool.log.push('job'));
      expect(
        'two jobs for an empty pool',
        [withLicence(job, pool), withLicence(job, pool)],
        ['busy', 'busy'],
      );
      expect('the calls that they made', pool.log, ['take', 'take']);
    },
  );

  check(
    'The pool is the singleton, unless another is passed in',
    'Every caller that names no pool shares the same two licences.',
    (expect) => {
      freeBoth();
      const two = () => withLicence(() => withLicence(() => 'drawn'));
      expect('three jobs inside each other', withLicence(two), 'busy');
      expect('two jobs inside each other', two(), 'drawn');
      expect(
        'two inside a job of another pool',
        withLicence(two, new LoggedPool(true)),
        'drawn',
      );
      takeAll();
      expect(
        'a job once instance() has none free',
        withLicence(() => 'drawn'),
        'busy',
      );
    },
  );
}
