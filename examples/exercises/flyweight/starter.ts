// Libraries own a great many copies of far fewer books.
//
// 1. Finish Edition, the flyweight. label returns text such as
//    'B7: Emma (1815)'. An edition cannot be changed, even at run time.
// 2. Finish Catalogue, the factory. edition returns the same object whenever
//    both the title and the year are the same, and size is the number of
//    editions that it has created.
// 3. Finish Copy, the context. Its label asks its edition for the text.

export class Edition {
  constructor(
    readonly title: string,
    readonly year: number,
  ) {
    // Your code goes here.
  }

  label(_barcode: string): string {
    return ''; // Your code goes here.
  }
}

export class Catalogue {
  edition(title: string, year: number): Edition {
    return new Edition(title, year); // Your code goes here.
  }

  get size(): number {
    return 0; // Your code goes here.
  }
}

export class Copy {
  constructor(
    readonly barcode: string,
    readonly edition: Edition,
  ) {}

  label(): string {
    return ''; // Your code goes here.
  }
}
