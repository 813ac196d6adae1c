class Money {
  constructor(
    readonly cents: number,
    readonly currency: string,
  ) {
    if (!Number.isInteger(cents)) {
      throw new RangeError(`${cents} is not a whole number of cents`);
    }
    Object.freeze(this);
  }

  plus(other: Money): Money {
    if (other.currency !== this.currency) {
      throw new TypeError(`Cannot add ${other} to ${this}`);
    }
    return new Money(this.cents + other.cents, this.currency);
  }

  equals(other: Money): boolean {
    return this.cents === other.cents && this.currency === other.currency;
  }

  toString() {
    return `${(this.cents / 100).toFixed(2)} ${this.currency}`;
  }
}

class Bill {
  constructor(public total: Money) {}

  add(price: Money) {
    this.total = this.total.plus(price);
  }
}

const tea = new Money(300, 'EUR');
const coffee = new Money(300, 'EUR');
console.log(`same object: ${tea === coffee}, equal: ${tea.equals(coffee)}`);

const bill = new Bill(tea);
bill.add(coffee);
console.log(`the bill is ${bill.total}, and tea is still ${tea}`);

const mistakes = [
  () => bill.add(new Money(100, 'USD')),
  () => new Money(2.5, 'EUR'),
];
for (const mistake of mistakes) {
  try {
    mistake();
  } catch (error) {
    console.log(String(error));
  }
}

export {};
