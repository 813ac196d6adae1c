interface Card {
  discount(price: number): number;
  stamp(): void;
}

class LoyaltyCard implements Card {
  stamps = 0;

  discount(price: number) {
    return price / 5;
  }
  stamp() {
    this.stamps++;
  }
}

class NoCard implements Card {
  discount() {
    return 0;
  }
  stamp() {
    // There is nothing to stamp.
  }
}
const NO_CARD = new NoCard();

function buyTicket(price: number, card: Card) {
  card.stamp();
  return price - card.discount(price);
}
function buyPopcorn(price: number, card: Card) {
  return price - card.discount(price);
}

const member = new LoyaltyCard();
const cards = new Map([['1001', member]]);

function scan(number?: string): Card {
  if (number === undefined) return NO_CARD;
  const card = cards.get(number);
  if (!card) throw new Error(`There is no card ${number}`);
  return card;
}

for (const number of ['1001', undefined, '1010']) {
  try {
    const card = scan(number);
    const total = buyTicket(10, card) + buyPopcorn(5, card);
    console.log(`${number ?? 'a guest'} pays ${total}`);
  } catch (error) {
    console.log(String(error));
  }
}
console.log(`stamps on card 1001: ${member.stamps}`);

export {};
