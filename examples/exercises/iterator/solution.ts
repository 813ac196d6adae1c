export interface Cursor {
  rewind(): void;
  valid(): boolean;
  current(): string;
  next(): void;
}

export class SeatCursor implements Cursor {
  #row = 0;
  #seat = 0;

  constructor(readonly rows: string[][]) {
    this.rewind();
  }

  rewind(): void {
    this.#row = 0;
    this.#seat = 0;
    this.#skipFinishedRows();
  }

  valid(): boolean {
    return this.#row < this.rows.length;
  }

  current(): string {
    return this.rows[this.#row][this.#seat];
  }

  next(): void {
    this.#seat++;
    this.#skipFinishedRows();
  }

  #skipFinishedRows(): void {
    while (this.valid() && this.#seat >= this.rows[this.#row].length) {
      this.#row++;
      this.#seat = 0;
    }
  }
}

export function take(cursor: Cursor, count: number): string[] {
  const taken: string[] = [];
  cursor.rewind();
  while (taken.length < count && cursor.valid()) {
    taken.push(cursor.current());
    cursor.next();
  }
  return taken;
}
