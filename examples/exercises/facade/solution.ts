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

  book(student: string, room: string): string | undefined {
    if (!this.rooms.reserve(room)) return undefined;
    if (!this.accounts.charge(student, PRICE)) {
      this.rooms.release(room);
      return undefined;
    }
    return this.doors.issueCode(room);
  }

  cancel(student: string, room: string): void {
    this.doors.revokeCode(room);
    this.accounts.refund(student, PRICE);
    this.rooms.release(room);
  }
}
