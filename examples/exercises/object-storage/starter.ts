// A lending library has several copies of some books, and each copy is an
// object of its own.
//
// - Loans.lend(copy, reader) records a loan, and readerOf(copy) returns the
//   reader, or undefined. Copies that look alike are different copies, and a
//   copy stays the same copy when its title is corrected.
// - Lending a copy that is on loan throws an Error, and changes nothing.
// - giveBack(copy) ends that copy's loan, if it has one.
// - copiesOf(reader) returns an array of the very copies that a reader has,
//   with the oldest loan first.
// - Loans writes nothing on a copy, and each Loans has its own records.
// - Shelves is an SplObjectStorage in which two places are the same if, and
//   only if, they have the same aisle and the same shelf. Other fields do not
//   count.
//
// You may import whatever you need from 'spl-ts'.

import { SplObjectStorage } from 'spl-ts';

export interface Copy {
  title: string;
}

export class Loans {
  lend(_copy: Copy, _reader: string): void {
    // Your code goes here.
  }

  readerOf(_copy: Copy): string | undefined {
    return undefined; // Your code goes here.
  }

  giveBack(_copy: Copy): void {
    // Your code goes here.
  }

  copiesOf(_reader: string): Copy[] {
    return []; // Your code goes here.
  }
}

export interface Place {
  aisle: number;
  shelf: number;
}

export class Shelves extends SplObjectStorage<Place, string> {
  // Your code goes here.
}
