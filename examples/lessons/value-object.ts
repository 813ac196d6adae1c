import { SplEnum, SplObjectStorage } from 'spl-ts';

class Currency extends SplEnum<typeof Currency> {
  static readonly Euro = 'EUR';
  static readonly Yen = 'JPY';
}

class Money {
  constructor(
    readonly amount: number,
    readonly currency: Currency,
  ) {}

  toString() {
    return `${this.amount} ${this.currency}`;
  }
}

class Till extends SplObjectStorage<Money, number> {
  override getHash(money: Money) {
    return money.toString();
  }
}

const till = new Till();
for (const [amount, code] of [
  [5, 'EUR'],
  [500, 'JPY'],
  [5, 'EUR'],
  [5, 'XYZ'],
] as const) {
  try {
    const coin = new Money(amount, new Currency(code));
    till.set(coin, (till.get(coin) ?? 0) + 1);
  } catch (error) {
    console.log((error as Error).message);
  }
}
for (const coin of till) console.log(`${till.getInfo()} of ${coin}`);
