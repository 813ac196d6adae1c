interface Observer {
  update(headline: string): void;
}

// The subject.
class Newsletter {
  #observers = new Set<Observer>();

  attach(observer: Observer) {
    this.#observers.add(observer);
  }
  detach(observer: Observer) {
    this.#observers.delete(observer);
  }
  publish(headline: string) {
    for (const observer of [...this.#observers]) observer.update(headline);
  }
}

class Reader implements Observer {
  constructor(readonly address: string) {}

  update(headline: string) {
    console.log(`to ${this.address}: ${headline}`);
  }
}

class Archive implements Observer {
  readonly headlines: string[] = [];

  update(headline: string) {
    this.headlines.push(headline);
  }
}

const newsletter = new Newsletter();
const work = new Reader('work@example.com');
const archive = new Archive();
newsletter.attach(new Reader('home@example.com'));
newsletter.attach(work);
newsletter.attach(archive);

newsletter.publish('Green tea is back');
newsletter.detach(work);
newsletter.publish('Five uses for a teapot');
console.log(`archived: ${archive.headlines.length} headlines`);

export {};
