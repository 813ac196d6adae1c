// Watchers follow the price at an auction. Write the subject, and one
// observer.
//
// - Auction.attach and detach add and remove any Watcher. Attaching one twice
//   has no further effect, and detaching one that is not attached does nothing.
// - Auction.bid(amount) ignores a bid that is not above the price. Otherwise
//   it sets the price, and then calls update(auction) on each watcher, in the
//   order in which they were attached.
// - A PriceAlert waits until the price is above its limit. It then adds "now
//   PRICE" to its log, for example "now 60", and detaches itself. The watchers
//   after it must still hear of that bid.

export interface Watcher {
  update(auction: Auction): void;
}

export class Auction {
  price = 0;

  attach(_watcher: Watcher): void {
    // Your code goes here.
  }

  detach(_watcher: Watcher): void {
    // Your code goes here.
  }

  bid(_amount: number): void {
    // Your code goes here.
  }
}

export class PriceAlert implements Watcher {
  constructor(
    readonly limit: number,
    readonly log: string[],
  ) {}

  update(_auction: Auction): void {
    // Your code goes here.
  }
}
