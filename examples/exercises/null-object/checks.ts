import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { NoCache, Translator } = answer;

  function translateTwice(cache?: Solution.Cache) {
    let lookUps = 0;
    const translator = new Translator(() => {
      lookUps++;
      return 'chat';
    }, cache);
    const answers = [translator.translate('cat'), translator.translate('cat')];
    return { answers, lookUps, known: translator.known() };
  }

  check(
    'a NoCache is given "cat", and is then asked for it and for its words',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const cache = new NoCache();
        cache.set('cat', 'chat');
        return { cat: cache.get('cat'), words: cache.words() };
      };
      expect('this case', await attempt(), { cat: undefined, words: [] });
    },
  );

  check(
    'a Translator that was given no cache holds a NoCache',
    'Read the task again.',
    async (expect) => {
      const attempt = () =>
        new Translator((word) => word).cache instanceof NoCache;
      expect('this case', await attempt(), true);
    },
  );

  check(
    '"cat" is translated twice without a cache',
    'Read the task again.',
    async (expect) => {
      const attempt = () => translateTwice();
      expect('this case', await attempt(), {
        answers: ['chat', 'chat'],
        lookUps: 2,
        known: 0,
      });
    },
  );

  check(
    '"cat" is translated twice with a cache that remembers',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const map = new Map<string, string>();
        return translateTwice({
          get: (word) => map.get(word),
          set: (word, text) => map.set(word, text),
          words: () => [...map.keys()],
        });
      };
      expect('this case', await attempt(), {
        answers: ['chat', 'chat'],
        lookUps: 1,
        known: 1,
      });
    },
  );

  check(
    'the methods of a NoCache that translate("cat") and known() call',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const called = new Set<string>();
        const cache = new NoCache();
        cache.get = () => {
          called.add('get');
          return undefined;
        };
        cache.set = () => {
          called.add('set');
        };
        cache.words = () => {
          called.add('words');
          return [];
        };
        const translator = new Translator((word) => word, cache);
        translator.translate('cat');
        translator.known();
        return [...called].sort();
      };
      expect('this case', await attempt(), ['get', 'set', 'words']);
    },
  );
}
