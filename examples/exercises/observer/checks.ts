import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Auction, PriceAlert } = answer;
  const watcher = (name: string, log: string[]): Solution.Watcher => ({
    update: ({ price }) => log.push(`${name} sees ${price}`),
  });

  check(
    'watchers a and b are attached, and the bids are 10, 10, 5 and 20',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const log: string[] = [];
        const auction = new Auction();
        auction.attach(watcher('a', log));
        auction.attach(watcher('b', log));
        for (const amount of [10, 10, 5, 20]) auction.bid(amount);
        return log;
      };
      expect('this case', await attempt(), [
        'a sees 10',
        'b sees 10',
        'a sees 20',
        'b sees 20',
      ]);
    },
  );

  check(
    'a is attached twice, 10 is bid, a is detached, and 20 is bid',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const log: string[] = [];
        const auction = new Auction();
        const a = watcher('a', log);
        auction.attach(a);
        auction.attach(a);
        auction.bid(10);
        auction.detach(a);
        auction.bid(20);
        return log;
      };
      expect('this case', await attempt(), ['a sees 10']);
    },
  );

  check(
    'an alert with the limit 50, and then b, watch bids of 50, 60 and 70',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const log: string[] = [];
        const auction = new Auction();
        auction.attach(new PriceAlert(50, log));
        auction.attach(watcher('b', log));
        for (const amount of [50, 60, 70]) auction.bid(amount);
        return log;
      };
      expect('this case', await attempt(), [
        'b sees 50',
        'now 60',
        'b sees 60',
        'b sees 70',
      ]);
    },
  );

  check(
    'a is attached, b is detached without being attached, and 10 is bid',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const log: string[] = [];
        const auction = new Auction();
        auction.attach(watcher('a', log));
        auction.detach(watcher('b', log));
        auction.bid(10);
        return log;
      };
      expect('this case', await attempt(), ['a sees 10']);
    },
  );
}
