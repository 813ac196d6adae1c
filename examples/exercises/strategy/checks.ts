import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Balancer, LeastBusy, TakeTurns } = answer;

  check(
    'LeastBusy picks from the loads [5, 2, 2]',
    'Read the task again.',
    async (expect) => {
      const attempt = () => new LeastBusy().pick([5, 2, 2]);
      expect('this case', await attempt(), 1);
    },
  );

  check(
    'a TakeTurns picks four times among three servers, and a new one once',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const picker = new TakeTurns();
        const first = [1, 2, 3, 4].map(() => picker.pick([9, 0, 0]));
        return { first, second: new TakeTurns().pick([9, 0, 0]) };
      };
      expect('this case', await attempt(), { first: [0, 1, 2, 0], second: 0 });
    },
  );

  check(
    'a Balancer with LeastBusy sends costs 5, 1 and 1 to two idle servers',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const balancer = new Balancer([0, 0], new LeastBusy());
        const servers = [5, 1, 1].map((cost) => balancer.send(cost));
        return { servers, loads: balancer.loads };
      };
      expect('this case', await attempt(), {
        servers: [0, 1, 1],
        loads: [5, 2],
      });
    },
  );

  check(
    'the loads after send(1) by TakeTurns, and send(4) by "always the last"',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const balancer = new Balancer([0, 0, 0], new TakeTurns());
        balancer.send(1);
        balancer.picker = { pick: (loads) => loads.length - 1 };
        balancer.send(4);
        return balancer.loads;
      };
      expect('this case', await attempt(), [1, 0, 4]);
    },
  );
}
