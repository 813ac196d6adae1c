interface BookState {
  borrow(book: Book, reader: string): string;
  reserve(book: Book, reader: string): string;
  giveBack(book: Book): string;
}

class OnShelf implements BookState {
  borrow(book: Book, reader: string) {
    book.state = new OnLoan();
    return `lent to ${reader}`;
  }
  reserve(book: Book, reader: string) {
    book.state = new Held(reader);
    return `held for ${reader}`;
  }
  giveBack() {
    return 'it is not out';
  }
}

class OnLoan implements BookState {
  #waiting?: string;

  borrow() {
    return 'it is out';
  }
  reserve(_book: Book, reader: string) {
    this.#waiting ??= reader; // Only the first reservation counts.
    return `${this.#waiting} is next`;
  }
  giveBack(book: Book) {
    book.state = this.#waiting ? new Held(this.#waiting) : new OnShelf();
    return 'returned';
  }
}

class Held implements BookState {
  constructor(readonly reader: string) {}

  borrow(book: Book, reader: string) {
    if (reader !== this.reader) return `it is held for ${this.reader}`;
    book.state = new OnLoan();
    return `lent to ${reader}`;
  }
  reserve() {
    return `it is held for ${this.reader}`;
  }
  giveBack() {
    return 'it is not out';
  }
}

// The context.
class Book {
  state: BookState = new OnShelf();

  borrow(reader: string): string {
    return this.state.borrow(this, reader);
  }
  reserve(reader: string): string {
    return this.state.reserve(this, reader);
  }
  giveBack(): string {
    return this.state.giveBack(this);
  }
}

const book = new Book();
console.log(`Ana borrows: ${book.borrow('Ana')}`);
console.log(`Ben reserves: ${book.reserve('Ben')}`);
console.log(`Ana gives it back: ${book.giveBack()}`);
console.log(`Cho borrows: ${book.borrow('Cho')}`);
console.log(`Ben borrows: ${book.borrow('Ben')}`);

export {};
