export class Edition {
  constructor(
    readonly title: string,
    readonly year: number,
  ) {
    Object.freeze(this);
  }

  label(barcode: string): string {
    return `${barcode}: ${this.title} (${this.year})`;
  }
}

export class Catalogue {
  #editions = new Map<string, Edition>();

  edition(title: string, year: number): Edition {
    const key = `${year} ${title}`;
    const edition = this.#editions.get(key) ?? new Edition(title, year);
    this.#editions.set(key, edition);
    return edition;
  }

  get size(): number {
    return this.#editions.size;
  }
}

export class Copy {
  constructor(
    readonly barcode: string,
    readonly edition: Edition,
  ) {}

  label(): string {
    return this.edition.label(this.barcode);
  }
}
