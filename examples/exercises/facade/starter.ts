// Booking a study room involves three systems: `Rooms`, `Accounts` and `Doors`.
// Write the facade `Bookings`, so that the app needs only two calls. A booking
// costs `PRICE`.
//
// - `book(student, room)` reserves the room, charges the student, and returns a
//   new code for the door, in that order.
// - If `reserve` gives false, the room is taken. Return `undefined`, and do
//   nothing more.
// - If `charge` gives false, the student cannot pay. Release the room again,
//   and return `undefined`.
// - `cancel(student, room)` revokes the door's code, refunds the student, and
//   releases the room, in that order. You may assume that the student has
//   booked it.

export const PRICE = 5;

export interface Rooms {
  reserve(room: string): boolean;
  release(room: string): void;
}

export interface Accounts {
  charge(student: string, amount: number): boolean;
  refund(student: string, amount: number): void;
}

export interface Doors {
  issueCode(room: string): string;
  revokeCode(room: string): void;
}

export class Bookings {
  constructor(
    private readonly rooms: Rooms,
    private readonly accounts: Accounts,
    private readonly doors: Doors,
  ) {}

  book(_student: string, _room: string): string | undefined {
    return undefined; // Your code goes here.
  }

  cancel(_student: string, _room: string): void {
    // Your code goes here.
  }
}
