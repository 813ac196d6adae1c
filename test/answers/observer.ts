import { below, rewrite, right, wrong } from '../support/answers.js';

export default [
  right(
    'arrays that are replaced',
    rewrite(`class Auction {
      price = 0;
      private all = [];
      attach = (one) => { if (!this.all.includes(one)) this.all = [...this.all, one]; };
      detach = (one) => { this.all = this.all.filter((other) => other !== one); };
      bid(amount) {
        if (amount > this.price) { this.price = amount; this.all.forEach((one) => one.update(this)); }
      }
    }`),
  ),
  right('the live set', ['[...this.#watchers]', 'this.#watchers']),
  wrong(
    'sets the price last',
    'sets the price',
    ['this.price = amount;', ''],
    ['watcher.update(this);', 'watcher.update(this); this.price = amount;'],
  ),
  wrong('takes an equal bid', 'ignores a bid', ['amount <= this', 'amount < this']),
  wrong('moves to the end', 'twice', [
    'this.#watchers.add',
    'this.detach(watcher); this.#watchers.add',
  ]),
  wrong('splices at -1', 'detach() removes', [
    'this.#watchers.delete(watcher)',
    'const all = [...this.#watchers]; all.splice(all.indexOf(watcher), 1); this.#watchers = new Set(all)',
  ]),
  wrong(
    'one set for all',
    'Each auction',
    ['= new Set<Watcher>()', '= shared'],
    below('const shared = new Set();'),
  ),
  wrong('fires at the limit', 'now PRICE', ['<= this.limit', '< this.limit']),
  wrong('never detaches', 'then detaches', ['auction.detach(this)', 'this.limit = Infinity']),
  wrong('a list that shrinks in the loop', 'still hear', [
    /for \(const watcher.*/,
    'for (let i = 0; i < this.#watchers.size; i++) [...this.#watchers][i].update(this);',
  ]),
];
