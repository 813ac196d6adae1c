// A cinema keeps its free seats as an array of rows. A row that is sold out is
// an empty array. Hide the rows from the code that sells tickets.
//
// - SeatCursor goes through all the seats, row by row, and passes over empty
//   rows. A new cursor is already on the first seat, and rewind() takes it
//   back there. It must not change the rows.
// - take(cursor, count) rewinds any Cursor, and returns its first count
//   elements, or all of them if there are fewer. It reads no element after
//   those, since a cursor may be very long.

export interface Cursor {
  rewind(): void;
  valid(): boolean;
  current(): string;
  next(): void;
}

export class SeatCursor implements Cursor {
  constructor(readonly rows: string[][]) {}

  rewind(): void {
    // Your code goes here.
  }

  valid(): boolean {
    return false; // Your code goes here.
  }

  current(): string {
    return ''; // Your code goes here.
  }

  next(): void {
    // Your code goes here.
  }
}

export function take(_cursor: Cursor, _count: number): string[] {
  return []; // Your code goes here.
}
