// The subsystem: three classes, each with one job. None knows the facade.
class Splitter {
  split(text: string): string[] {
    return text.match(/[a-z]+/gi) ?? [];
  }
}

class Stemmer {
  /** Gives "Trees" and "tree" the same form. Real stemmers know more rules. */
  stem(word: string): string {
    return word.toLowerCase().replace(/s$/, '');
  }
}

class Index {
  readonly #titles = new Map<string, Set<string>>();

  put(stem: string, title: string) {
    this.#titles.set(stem, this.get(stem).add(title));
  }
  get(stem: string): Set<string> {
    return this.#titles.get(stem) ?? new Set();
  }
}

// Facade: offers the two jobs that callers want, and knows the steps of each.
export class Search {
  readonly #splitter = new Splitter();
  readonly #stemmer = new Stemmer();
  readonly #index = new Index();

  add(title: string, text: string) {
    for (const stem of this.#stems(text)) this.#index.put(stem, title);
  }

  /** The titles of the notes that contain every word of the query. */
  find(query: string): string[] {
    const found = this.#stems(query).map((stem) => this.#index.get(stem));
    const [first = [], ...rest] = found;
    return [...first].filter((title) => rest.every((set) => set.has(title)));
  }

  #stems(text: string): string[] {
    return this.#splitter.split(text).map((word) => this.#stemmer.stem(word));
  }
}

// Client: knows one class and two methods.
const search = new Search();
search.add('Week 1', 'Stacks and queues.');
search.add('Week 2', 'Trees, and walking a tree with a stack.');

for (const query of ['stack', 'TREES stacks', 'graph']) {
  console.log(`${query}: ${search.find(query).join(', ') || 'nothing'}`);
}
