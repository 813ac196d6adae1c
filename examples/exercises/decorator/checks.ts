import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { LoggedStore, PrefixedStore } = answer;

  check(
    'with the prefix "ui.", set("theme", "dark") stores under "ui.theme"',
    () => {
      const inner = new Map<string, string>();
      new PrefixedStore(inner, 'ui.').set('theme', 'dark');
      return [...inner];
    },
    [['ui.theme', 'dark']],
  );

  check(
    'with the prefix "db.", get("host") reads "db.host"',
    () => new PrefixedStore(new Map([['db.host', 'a']]), 'db.').get('host'),
    'a',
  );

  check(
    'set("a", "1") and get("a") on a LoggedStore, whose inner store logs too',
    () => {
      const log: string[] = [];
      const map = new Map<string, string>();
      const inner: Solution.Store = {
        get(key) {
          log.push('inner get');
          return map.get(key);
        },
        set(key, value) {
          log.push('inner set');
          map.set(key, value);
        },
      };
      const store = new LoggedStore(inner, log);
      store.set('a', '1');
      return { value: store.get('a'), log };
    },
    { value: '1', log: ['set a', 'inner set', 'get a', 'inner get'] },
  );

  check(
    'a log outside the prefix "x." sees "a", and one inside it "x.a"',
    () => {
      const log: string[] = [];
      const inside = new LoggedStore(new Map(), log);
      new LoggedStore(new PrefixedStore(inside, 'x.'), log).get('a');
      return log;
    },
    ['get a', 'get x.a'],
  );
}
