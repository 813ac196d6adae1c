import type { Check } from '../check.js';
import type * as Solution from './solution.js';

/** A store that is no Map, and that adds each call to `calls`. */
function watchedStore(calls: string[]): Solution.Store {
  const map = new Map<string, string>();
  return {
    get(key) {
      calls.push(`inner get ${key}`);
      return map.get(key);
    },
    set(key, value) {
      calls.push(`inner set ${key}`);
      map.set(key, value);
    },
  };
}

export default function checks(answer: typeof Solution, check: Check) {
  const { LoggedStore, PrefixedStore } = answer;

  check(
    'PrefixedStore puts its prefix before every key that it sets',
    'Which store holds the data, and under which key?',
    (expect) => {
      for (const prefix of ['ui.', 'cache/', '']) {
        const inner = new Map<string, string>();
        const store = new PrefixedStore(inner, prefix);
        const keys = ['theme', `${prefix}font`];
        for (const key of keys) store.set(key, 'old');
        for (const key of keys) store.set(key, 'new');
        expect(
          `the prefix "${prefix}", with ${keys.join(' and ')} each set twice`,
          [...inner],
          keys.map((key) => [prefix + key, 'new']),
        );
      }
    },
  );

  check(
    'PrefixedStore puts its prefix before every key that it gets',
    'Give back just what the inner store has now. Others may change it.',
    (expect) => {
      const inner = new Map(Object.entries({ 'db.host': 'a', port: '80' }));
      const db = new PrefixedStore(inner, 'db.');
      const web = new PrefixedStore(inner, 'web:');
      expect('get("host"), with the prefix "db."', db.get('host'), 'a');
      expect('get("host"), with "web:"', web.get('host'), undefined);
      expect('a key that is stored with no prefix', db.get('port'), undefined);
      expect('get("db.host"), with "db."', db.get('db.host'), undefined);
      db.set('host', 'b');
      inner.set('db.host', '');
      expect('a value that the inner store changed to ""', db.get('host'), '');
    },
  );

  check(
    'LoggedStore logs each call, and then passes it on',
    'Mind the order of the two steps, and what get() gives back.',
    (expect) => {
      const log: string[] = [];
      const store = new LoggedStore(watchedStore(log), log);
      for (const key of ['a', 'theme', 'a']) {
        store.set(key, `${key}!`);
        const value = store.get(key);
        expect(
          `set and get of "${key}", on an inner store that logs too`,
          log.splice(0),
          [`set ${key}`, `inner set ${key}`, `get ${key}`, `inner get ${key}`],
        );
        expect(`get("${key}") after it was set`, value, `${key}!`);
      }
      expect('a key that was never set', store.get('x'), undefined);
      expect('the log of that call', log, ['get x', 'inner get x']);
    },
  );

  check(
    'Each decorator wraps any Store, even the other decorator',
    'A decorator knows only the get() and set() of what it wraps.',
    (expect) => {
      const log: string[] = [];
      const inside = new LoggedStore(watchedStore([]), log);
      const twice = new PrefixedStore(new PrefixedStore(inside, 'x.'), 'y.');
      const store = new LoggedStore(twice, log);
      store.set('a', '1');
      const given = 'a log, the prefixes "y." and "x.", and another log';
      expect(given, store.get('a'), '1');
      expect(given, log, ['set a', 'set x.y.a', 'get a', 'get x.y.a']);
    },
  );
}
