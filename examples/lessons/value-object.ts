import { SplEnum, SplObjectStorage } from 'spl-ts';

// `typeof Currency` tells the compiler which constants there are.
class Currency extends SplEnum<typeof Currency> {
  static readonly Euro = 'EUR';
  static readonly Dollar = 'USD';
}

class Money {
  constructor(
    readonly cents: number,
    readonly currency: Currency,
  ) {}

  toString() {
    return `${(this.cents / 100).toFixed(2)} ${this.currency}`;
  }
}

// Maps each kind of note to how many of them there are.
class Till extends SplObjectStorage<Money, number> {
  override getHash(money: Money) {
    return money.toString();
  }
}

const till = new Till();
for (const [cents, code] of [
  [500, 'EUR'],
  [500, 'USD'],
  [500, 'EUR'],
  [500, 'XYZ'],
] as const) {
  try {
    const note = new Money(cents, new Currency(code));
    till.set(note, (till.get(note) ?? 0) + 1);
  } catch (error) {
    console.log((error as Error).message);
  }
}
for (const note of till) console.log(`${till.get(note)} of ${note}`);
