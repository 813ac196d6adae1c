import type { Check } from '../check.js';
import type * as Solution from './solution.js';

const STATES: [items: string[], discount: number][] = [
  [['tea'], 0],
  [['tea', 'jam'], 10],
  [[], 5],
  [['oil', 'tea', 'oil', 'figs, dried'], 12.5],
];

const describe = (items: string[], discount: number) =>
  `${items.join(', ')} at ${discount}% off`;

/** The data that any code can read from an object. Methods are not data. */
function publicFields(memento: object): string[] {
  if (memento instanceof Map) return Array.from(memento.keys(), String);
  // Every function has a name and a length.
  const keys =
    typeof memento === 'function'
      ? Object.keys(memento)
      : Reflect.ownKeys(memento);
  return keys
    .filter((key) => typeof Reflect.get(memento, key) !== 'function')
    .map(String);
}

/** An originator that no answer has seen. */
class Book implements Solution.Originator {
  #page = 1;

  get page() {
    return this.#page;
  }
  turn() {
    this.#page++;
  }
  save() {
    return { page: this.#page };
  }
  restore(memento: { page: number }) {
    this.#page = memento.page;
  }
}

export default function checks(answer: typeof Solution, check: Check) {
  const { Basket, tryOut } = answer;
  function basketOf(items: string[], discount: number) {
    const basket = new Basket();
    for (const item of items) basket.add(item);
    basket.setDiscount(discount);
    return basket;
  }

  check(
    'restore() brings back the items and the discount that were saved',
    'What happens to the saved state when the basket changes later?',
    (expect) => {
      for (const state of STATES) {
        const basket = basketOf(...state);
        const before = describe(...state);
        const memento = basket.save();
        expect('the basket just after save()', basket.describe(), before);
        basket.add('rice');
        basket.setDiscount(50);
        basket.restore(memento);
        expect(
          'save, add rice at 50% off, and restore',
          basket.describe(),
          before,
        );
      }
    },
  );

  check(
    'A memento has no public fields',
    'The keyword private is gone once the code runs. What still hides?',
    (expect) => {
      for (const state of STATES) {
        const basket = basketOf(...state);
        expect(
          `the fields of a memento of "${basket.describe()}"`,
          publicFields(Object(basket.save())),
          [],
        );
      }
    },
  );

  check(
    'A memento can be used any number of times',
    'After restore(), do the basket and the memento share anything?',
    (expect) => {
      for (const state of STATES) {
        const basket = basketOf(...state);
        const before = describe(...state);
        const memento = basket.save();
        for (const round of [1, 2, 3]) {
          basket.add('rice');
          basket.setDiscount(50);
          basket.restore(memento);
          expect(
            `round ${round} of changing and restoring`,
            basket.describe(),
            before,
          );
        }
      }
    },
  );

  check(
    'Mementos can be used in any order',
    'Each memento stands for one whole state, whatever happens after it.',
    (expect) => {
      const [basket, other] = [new Basket(), basketOf(['soap'], 1)];
      const saved = ['tea', 'jam', 'oil', 'figs'].map((item, i) => {
        basket.add(item);
        basket.setDiscount(10 * i);
        const memento = basket.save();
        other.save();
        return { memento, text: basket.describe() };
      });
      for (const i of [0, 2, 1, 3, 0, 3]) {
        basket.restore(saved[i].memento);
        expect(`then memento ${i + 1} of 4`, basket.describe(), saved[i].text);
        basket.add('rice');
        basket.save();
      }
    },
  );

  check(
    'tryOut() calls change(), keeps what it did, and returns true',
    'When nothing is thrown, there is nothing to put back.',
    (expect) => {
      const book = new Book();
      for (const page of [2, 3]) {
        const result = tryOut(book, () => book.turn());
        expect(
          `turning from page ${page - 1} of another originator`,
          { result, page: book.page },
          { result: true, page },
        );
      }
    },
  );

  check(
    'If change() throws, tryOut() puts any target back and returns false',
    'When must the memento be taken, and who keeps it meanwhile?',
    (expect) => {
      for (const error of [new Error('torn'), 'torn']) {
        const book = new Book();
        for (const page of [1, 2]) {
          let calls = 0;
          const result = tryOut(book, () => {
            calls++;
            book.turn();
            tryOut(book, () => book.turn());
            throw error;
          });
          expect(
            `a change turns page ${page}, tries out another turn, and throws`,
            { calls, result, page: book.page },
            { calls: 1, result: false, page },
          );
          book.turn();
        }
      }
    },
  );
}
