export interface Cache {
  get(word: string): string | undefined;
  set(word: string, answer: string): void;
  words(): string[];
}

export class NoCache implements Cache {
  get(_word: string): string | undefined {
    return undefined;
  }
  set(_word: string, _answer: string): void {
    // It remembers nothing.
  }
  words(): string[] {
    return [];
  }
}

export class Translator {
  constructor(
    readonly lookUp: (word: string) => string,
    readonly cache: Cache = new NoCache(),
  ) {}

  translate(word: string): string {
    const cached = this.cache.get(word);
    if (cached !== undefined) return cached;
    const answer = this.lookUp(word);
    this.cache.set(word, answer);
    return answer;
  }

  known(): number {
    return this.cache.words().length;
  }
}
