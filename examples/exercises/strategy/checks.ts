import { show, type Check } from '../check.js';
import { range } from '../inputs.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Balancer, LeastBusy, TakeTurns } = answer;

  check(
    'LeastBusy picks the server with the lowest load',
    'It returns an index. Loads may be of any size, and it only looks.',
    (expect) => {
      const picker = new LeastBusy();
      for (const [loads, index] of [
        [[5, 2, 7], 1],
        [[3], 0],
        [[4, 0], 1],
        [[0, 6, 1], 0],
        [[1, 9, 5, 3], 0],
        [[10, 9, 100, 20], 1],
        [[8, 6, 7, 5, 9, 0.5], 5],
        [[7e9, 5e9, 6e9], 1],
      ] as const) {
        const given = [...loads];
        expect(`the loads ${show(loads)}`, picker.pick(given), index);
        expect('those loads afterwards', given, loads);
      }
    },
  );

  check(
    'LeastBusy picks the first of the lowest if there is a tie',
    'Should a load that is only as low replace the best so far?',
    (expect) => {
      const picker = new LeastBusy();
      for (const [loads, index] of [
        [[5, 2, 2], 1],
        [[0, 0], 0],
        [[0, 0], 0],
        [[4, 9, 1, 3, 1, 1], 2],
      ] as const) {
        expect(`the loads ${show(loads)}`, picker.pick([...loads]), index);
      }
    },
  );

  check(
    'TakeTurns picks 0, 1 and so on, and 0 again after the last server',
    'How can a picker tell how many servers there are?',
    (expect) => {
      for (const size of [3, 2, 1, 5, 12]) {
        const picker = new TakeTurns();
        const loads = range(size).map((i) => (i + 1) % 2);
        const turns = [...range(size), ...range(size), ...range(size)];
        expect(
          `three rounds of ${size} servers`,
          turns.map(() => picker.pick([...loads])),
          turns,
        );
      }
    },
  );

  check(
    'Each TakeTurns keeps its own count',
    'Does the count belong to one object?',
    (expect) => {
      const loads = [0, 0, 0, 0];
      const first = new TakeTurns();
      first.pick(loads);
      const second = new TakeTurns();
      expect(
        'one has picked once, and then it and a new one alternate',
        [first, second, first, second].map((picker) => picker.pick(loads)),
        [1, 0, 2, 1],
      );
    },
  );

  check(
    'send() adds the cost to the picked server, and returns its index',
    'One request is one question to the picker, about the present loads.',
    (expect) => {
      const least = new Balancer([0, 0], new LeastBusy());
      expect(
        'LeastBusy gets costs of 5, 1, 0 and 2',
        [5, 1, 0, 2].map((cost) => least.send(cost)),
        [0, 1, 1, 1],
      );
      expect('the loads after that', least.loads, [5, 3]);
      const turns = new Balancer([10, 0, 0, 7], new TakeTurns());
      expect(
        'TakeTurns gets costs of 1 to 5',
        [1, 2, 3, 4, 5].map((cost) => turns.send(cost)),
        [0, 1, 2, 3, 0],
      );
      expect(
        'the loads, which were 10, 0, 0 and 7',
        turns.loads,
        [16, 2, 3, 11],
      );
    },
  );

  check(
    'send() asks the current picker, which may be any Picker',
    'The picker can be exchanged between two requests.',
    (expect) => {
      const balancer = new Balancer([0, 0, 0], new TakeTurns());
      balancer.send(1);
      for (const [server, loads] of [
        [2, [1, 0, 0]],
        [0, [1, 0, 4]],
      ] as const) {
        const asked: number[][] = [];
        balancer.picker = {
          pick(given) {
            asked.push([...given]);
            return server;
          },
        };
        expect(
          `send(4), with a new picker that picks ${server}`,
          { server: balancer.send(4), asked },
          { server, asked: [loads] },
        );
      }
    },
  );
}
