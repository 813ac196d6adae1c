import { SplObjectStorage } from 'spl-ts';

export interface Copy {
  title: string;
}

export class Loans {
  readonly #readers = new SplObjectStorage<Copy, string>();

  lend(copy: Copy, reader: string): void {
    if (this.#readers.has(copy)) throw new Error(`${copy.title} is on loan`);
    this.#readers.set(copy, reader);
  }

  readerOf(copy: Copy): string | undefined {
    return this.#readers.get(copy);
  }

  giveBack(copy: Copy): void {
    this.#readers.delete(copy);
  }

  copiesOf(reader: string): Copy[] {
    return [...this.#readers].filter((copy) => this.readerOf(copy) === reader);
  }
}

export interface Place {
  aisle: number;
  shelf: number;
}

export class Shelves extends SplObjectStorage<Place, string> {
  override getHash({ aisle, shelf }: Place): string {
    return `${aisle},${shelf}`;
  }
}
