import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Basket, tryOut } = answer;
  const withTea = () => {
    const basket = new Basket();
    basket.add('tea');
    return basket;
  };

  check(
    'save a basket of tea, add jam and a discount, and restore',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const basket = withTea();
        const memento = basket.save();
        basket.add('jam');
        basket.setDiscount(10);
        basket.restore(memento);
        return {
          basket: basket.describe(),
          publicFields: Object.keys(memento),
        };
      };
      expect('this case', await attempt(), {
        basket: 'tea at 0% off',
        publicFields: [],
      });
    },
  );

  check(
    'restore "tea", add oil, then restore "tea, jam" and "tea" again',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const basket = withTea();
        const first = basket.save();
        basket.add('jam');
        const second = basket.save();
        basket.restore(first);
        basket.add('oil');
        return [second, first].map((memento) => {
          basket.restore(memento);
          return basket.describe();
        });
      };
      expect('this case', await attempt(), [
        'tea, jam at 0% off',
        'tea at 0% off',
      ]);
    },
  );

  check(
    'tryOut adds jam to a basket of tea, and nothing goes wrong',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const basket = withTea();
        return [tryOut(basket, () => basket.add('jam')), basket.describe()];
      };
      expect('this case', await attempt(), [true, 'tea, jam at 0% off']);
    },
  );

  check(
    'tryOut moves another originator from page 1 to 2, and that throws',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        let page = 1;
        const book = {
          save: () => ({ page }),
          restore: (memento: { page: number }) => (page = memento.page),
        };
        let tried = false;
        const result = tryOut(book, () => {
          tried = true;
          page = 2;
          throw new Error('The page is missing');
        });
        return { tried, result, page };
      };
      expect('this case', await attempt(), {
        tried: true,
        result: false,
        page: 1,
      });
    },
  );
}
