// A Translator may be given a Cache to remember its answers.
//
// 1. Finish NoCache, a null object that remembers nothing. get returns
//    undefined for a word that a cache lacks, and words lists those it has.
// 2. Make the `cache` field always hold a Cache: the one that was given, or
//    else a NoCache.
// 3. translate returns the cached answer if there is one, and otherwise looks
//    the word up and stores the answer. known returns the number of words in
//    the cache. Neither may ask whether there is a cache, or of which class.

export interface Cache {
  get(word: string): string | undefined;
  set(word: string, answer: string): void;
  words(): string[];
}

export class NoCache implements Cache {
  get(_word: string): string | undefined {
    throw new Error('Your code goes here.');
  }
  set(_word: string, _answer: string): void {
    throw new Error('Your code goes here.');
  }
  words(): string[] {
    throw new Error('Your code goes here.');
  }
}

export class Translator {
  constructor(
    readonly lookUp: (word: string) => string,
    readonly cache?: Cache, // Change this line.
  ) {}

  translate(_word: string): string {
    return ''; // Your code goes here.
  }

  known(): number {
    return 0; // Your code goes here.
  }
}
