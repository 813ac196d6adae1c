import { SplObjectStorage } from 'spl-ts';

interface Coat {
  colour: string;
  size: number;
}

const mine = { colour: 'black', size: 40 };
const yours = { colour: 'black', size: 40 };

// By identity.
const hooks = new SplObjectStorage<Coat, number>();
hooks.set(mine, 1).set(yours, 2);
for (const coat of hooks) {
  console.log(`hook ${hooks.get(coat)}: ${coat.colour}`);
}
mine.colour = 'red';
console.log(`after dyeing, mine is on hook ${hooks.get(mine)}`);

// By equality.
class Stock extends SplObjectStorage<Coat, number> {
  override getHash({ colour, size }: Coat) {
    return `${colour},${size}`;
  }
}
const stock = new Stock();
const sample = { colour: 'black', size: 40 };
stock.set(sample, 2);
console.log(`black in size 40: ${stock.get(yours)} in stock`);
sample.colour = 'red';
console.log(`after dyeing, the stock has it: ${stock.has(sample)}`);
