export interface Watcher {
  update(auction: Auction): void;
}

export class Auction {
  price = 0;
  #watchers = new Set<Watcher>();

  attach(watcher: Watcher): void {
    this.#watchers.add(watcher);
  }

  detach(watcher: Watcher): void {
    this.#watchers.delete(watcher);
  }

  bid(amount: number): void {
    if (amount <= this.price) return;
    this.price = amount;
    for (const watcher of [...this.#watchers]) watcher.update(this);
  }
}

export class PriceAlert implements Watcher {
  constructor(
    readonly limit: number,
    readonly log: string[],
  ) {}

  update(auction: Auction): void {
    if (auction.price <= this.limit) return;
    this.log.push(`now ${auction.price}`);
    auction.detach(this);
  }
}
