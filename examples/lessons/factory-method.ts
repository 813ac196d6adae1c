import { ArrayIterator, ArrayObject } from 'spl-ts';

// A concrete product.
class Capitals extends ArrayIterator<string, number> {
  override current() {
    return super.current().toUpperCase();
  }
}

// A concrete creator.
class Scoreboard extends ArrayObject<string, number> {
  override getIterator() {
    return new Capitals(this.toArray());
  }
}

const teams = ['Otters', 'Foxes'];
console.log([...new ArrayObject(teams)].join(', '));
console.log([...new Scoreboard(teams)].join(', '));
for (const [index, team] of new Scoreboard(teams).entries()) {
  console.log(`${index}: ${team}`);
}
