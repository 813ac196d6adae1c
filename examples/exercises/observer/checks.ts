import type { Check } from '../check.js';
import { range } from '../inputs.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Auction, PriceAlert } = answer;

  /** An auction with `size` watchers. `bid` gives the numbers of who heard. */
  function setUp(size: number) {
    const auction = new Auction();
    const heard: number[] = [];
    const watchers = range(size).map((i) => ({
      update: () => void heard.push(i),
    }));
    for (const watcher of watchers) auction.attach(watcher);
    function bid(amount: number) {
      auction.bid(amount);
      return heard.splice(0);
    }
    return { auction, watchers, bid };
  }

  check(
    'bid() sets the price, and then updates each watcher in order',
    'A watcher reads the new price from the auction that it is handed.',
    (expect) => {
      for (const size of [2, 1, 0, 12]) {
        const { auction, bid } = setUp(size);
        for (const amount of [10, 10.5, 200]) {
          expect(`who of ${size} hears of ${amount}`, bid(amount), range(size));
          expect('the price after that', auction.price, amount);
        }
      }
      const auction = new Auction();
      const seen: unknown[] = [];
      auction.attach({
        update: (from) => seen.push(from === auction && from.price),
      });
      for (const amount of [10, 20]) auction.bid(amount);
      expect('the price of the auction given to update()', seen, [10, 20]);
    },
  );

  check(
    'bid() ignores a bid that is not above the price',
    'An equal bid is not above it, and an ignored bid is no news.',
    (expect) => {
      const { auction, bid } = setUp(2);
      expect('who hears of a first bid of 0', bid(0), []);
      for (const price of [10, 75]) {
        bid(price);
        for (const amount of [price, price - 5, price - 1]) {
          expect(
            `a bid of ${amount} after ${price}`,
            { heard: bid(amount), price: auction.price },
            { heard: [], price },
          );
        }
      }
    },
  );

  check(
    'Attaching a watcher twice has no further effect',
    'It neither hears twice, nor loses its place.',
    (expect) => {
      for (const i of range(3)) {
        const { auction, watchers, bid } = setUp(3);
        auction.attach(watchers[i]);
        expect(`watcher ${i} of 3 is attached again`, bid(10), range(3));
        auction.detach(watchers[i]);
        expect(
          'it is then detached once',
          bid(20),
          range(3).filter((other) => other !== i),
        );
      }
    },
  );

  check(
    'detach() removes that watcher, and does nothing if it is absent',
    'What if your search finds nothing? Does any trace of a watcher stay?',
    (expect) => {
      for (const size of [1, 2, 4]) {
        for (const i of range(size)) {
          const { auction, watchers, bid } = setUp(size);
          const others = range(size).filter((other) => other !== i);
          auction.detach({ update() {} });
          expect('a stranger is detached', bid(10), range(size));
          auction.detach(watchers[i]);
          expect(`watcher ${i} of ${size} is detached`, bid(20), others);
          auction.detach(watchers[i]);
          expect('it is detached again', bid(30), others);
          auction.attach(watchers[i]);
          expect('it is attached again', bid(40), [...others, i]);
        }
      }
    },
  );

  check(
    'Each auction has its own watchers',
    'Does the list of watchers belong to one object?',
    (expect) => {
      const [first, second] = [setUp(2), setUp(3)];
      expect('who of the second hears its bid', second.bid(10), range(3));
      expect('who of the first has heard of it', first.bid(0), []);
      expect('who of the first hears its bid', first.bid(5), range(2));
    },
  );

  check(
    'A PriceAlert logs "now PRICE" once the price is above its limit',
    'A price that equals the limit is not above it.',
    (expect) => {
      for (const limit of [50, 7, 300]) {
        const log: string[] = [];
        const auction = new Auction();
        auction.attach(new PriceAlert(limit, log));
        const bids = [limit - 1, limit, limit + 3, limit + 9];
        for (const amount of bids) auction.bid(amount);
        expect(`a limit of ${limit}, and bids of ${bids.join(', ')}`, log, [
          `now ${limit + 3}`,
        ]);
      }
    },
  );

  check(
    'A PriceAlert then detaches itself',
    'To fall silent is not to leave: the auction would still hold it.',
    (expect) => {
      for (const price of [40, 50, 60]) {
        const auction = new Auction();
        const alert = new PriceAlert(50, []);
        auction.bid(price);
        auction.attach(alert);
        let hasLeft = false;
        auction.detach = (watcher) => void (hasLeft = watcher === alert);
        alert.update(auction);
        expect(
          `does update() detach it at ${price}, with a limit of 50?`,
          hasLeft,
          price > 50,
        );
      }
    },
  );

  check(
    'The watchers after one that detaches itself still hear of that bid',
    'What happens to a loop when its list gets shorter under it?',
    (expect) => {
      for (const size of [1, 2, 4]) {
        const log: string[] = [];
        const auction = new Auction();
        range(size).forEach((i) => auction.attach(new PriceAlert(i, log)));
        const once: Solution.Watcher = {
          update() {
            log.push('once');
            auction.detach(once);
          },
        };
        auction.attach(once);
        auction.attach({ update: () => log.push('last') });
        auction.bid(60);
        auction.bid(70);
        expect(
          `${size} alerts and two watchers, of which the first leaves too`,
          log,
          [...range(size).map(() => 'now 60'), 'once', 'last', 'last'],
        );
      }
    },
  );
}
