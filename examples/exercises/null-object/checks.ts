import { throws, type Check } from '../check.js';
import { range } from '../inputs.js';
import type * as Solution from './solution.js';

function cacheOver(map: Map<string, string>): Solution.Cache {
  return {
    get: (word) => map.get(word),
    set: (word, text) => void map.set(word, text),
    words: () => [...map.keys()],
  };
}

const WORDS = ['cat', 'dog', 'cat', 'Cat', 'dog'];

export default function checks(answer: typeof Solution, check: Check) {
  const { NoCache, Translator } = answer;
  function setUp(cache?: Solution.Cache) {
    const lookedUp: string[] = [];
    const translator = new Translator((word) => {
      lookedUp.push(word);
      return `le ${word}`;
    }, cache);
    const translate = (words: string[]) => ({
      answers: words.map((word) => translator.translate(word)),
      lookedUp: lookedUp.splice(0),
    });
    return { translator, translate };
  }
  const answers = WORDS.map((word) => `le ${word}`);

  check(
    'A NoCache remembers nothing',
    'It answers as an empty cache would, and never complains.',
    (expect) => {
      const cache = new NoCache();
      for (const word of WORDS) {
        cache.set(word, 'chat');
        expect(
          `get() and words() after set("${word}", "chat")`,
          [cache.get(word), cache.words()],
          [undefined, []],
        );
      }
    },
  );

  check(
    'The cache field holds the cache that was given, or else a NoCache',
    'Settle it once, when the translator is created.',
    (expect) => {
      const { cache } = new Translator((word) => word);
      expect('with no cache, is it a NoCache?', cache instanceof NoCache, true);
      for (const given of [cacheOver(new Map()), new NoCache()]) {
        expect(
          'is it the one that was given?',
          setUp(given).translator.cache === given,
          true,
        );
      }
    },
  );

  check(
    'translate() looks up a word that is not cached, and stores the answer',
    'The cache is the only memory, and it may well forget.',
    (expect) => {
      const given = WORDS.join(', ');
      const map = new Map<string, string>();
      const { translate } = setUp(cacheOver(map));
      const distinct = [...new Set(WORDS)];
      expect(`${given}, with a cache`, translate(WORDS), {
        answers,
        lookedUp: distinct,
      });
      expect(
        'what that cache holds',
        [...map],
        distinct.map((word) => [word, `le ${word}`]),
      );
      expect(`${given}, with no cache`, setUp().translate(WORDS), {
        answers,
        lookedUp: WORDS,
      });
    },
  );

  check(
    'translate() returns the cached answer if there is one',
    'Which one value tells you that a cache lacks a word?',
    (expect) => {
      for (const text of ['chat', '']) {
        const { translate } = setUp(cacheOver(new Map([['cat', text]])));
        expect(`a cache that has "${text}" for cat`, translate(['cat']), {
          answers: [text],
          lookedUp: [],
        });
      }
    },
  );

  check(
    'known() is the number of words in the cache',
    'Others may fill the cache too.',
    (expect) => {
      for (const size of [0, 1, 4]) {
        const map = new Map(range(size).map((i) => [`word ${i}`, 'mot']));
        const { translator, translate } = setUp(cacheOver(map));
        expect(`a cache that has ${size}`, translator.known(), size);
        translate(WORDS);
        expect('the same after three new words', translator.known(), size + 3);
      }
      const { translator, translate } = setUp();
      translate(WORDS);
      expect('no cache, after three words', translator.known(), 0);
    },
  );

  check(
    'Neither method asks whether there is a cache, or of which class',
    'The null object is there so that no if, ?. or instanceof is needed.',
    (expect) => {
      const cache = cacheOver(new Map());
      Object.setPrototypeOf(cache, NoCache.prototype);
      const { translator, translate } = setUp(cache);
      expect(
        'cat twice, with a kind of NoCache that does remember',
        [translate(['cat', 'cat']).lookedUp, translator.known()],
        [['cat'], 1],
      );

      // Code that never asks cannot get by without a cache. That shows only
      // in a translator whose cache can be exchanged.
      Reflect.set(translator, 'cache', cacheOver(new Map()));
      if (translator.known() !== 0) return;
      Reflect.set(translator, 'cache', undefined);
      expect(
        'do they still work once the cache is taken away?',
        {
          translate: !throws(() => translate(['cat'])),
          known: !throws(() => translator.known()),
        },
        { translate: false, known: false },
      );
    },
  );
}
