// A car park creates a ticket for each car that enters. Times are whole hours
// since the car park opened. A ticket is created with the hour of entry, and
// its fee takes the hour of leaving.
//
// 1. Finish CarPark. enter creates a ticket with createTicket and keeps it.
//    leave returns that ticket's fee. You may assume that the car has entered.
// 2. Make AirportCarPark charge 20 for each period of 24 hours that has begun,
//    so that 25 hours cost 40. Write a new class of ticket for it, and
//    override neither enter nor leave.

export interface Ticket {
  fee(leftAt: number): number;
}

class HourlyTicket implements Ticket {
  constructor(readonly enteredAt: number) {}

  fee(leftAt: number): number {
    return 2 * (leftAt - this.enteredAt);
  }
}

export class CarPark {
  enter(_plate: string, _hour: number): void {
    // Your code goes here.
  }

  leave(_plate: string, _hour: number): number {
    return 0; // Your code goes here.
  }

  protected createTicket(hour: number): Ticket {
    return new HourlyTicket(hour);
  }
}

export class AirportCarPark extends CarPark {
  // Your code goes here.
}
