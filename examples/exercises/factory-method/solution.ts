export interface Ticket {
  fee(leftAt: number): number;
}

class HourlyTicket implements Ticket {
  constructor(readonly enteredAt: number) {}

  fee(leftAt: number): number {
    return 2 * (leftAt - this.enteredAt);
  }
}

class DailyTicket implements Ticket {
  constructor(readonly enteredAt: number) {}

  fee(leftAt: number): number {
    return 20 * Math.ceil((leftAt - this.enteredAt) / 24);
  }
}

export class CarPark {
  #tickets = new Map<string, Ticket>();

  enter(plate: string, hour: number): void {
    this.#tickets.set(plate, this.createTicket(hour));
  }

  leave(plate: string, hour: number): number {
    const ticket = this.#tickets.get(plate);
    if (!ticket) throw new Error(`${plate} is not in the car park`);
    this.#tickets.delete(plate);
    return ticket.fee(hour);
  }

  protected createTicket(hour: number): Ticket {
    return new HourlyTicket(hour);
  }
}

export class AirportCarPark extends CarPark {
  protected override createTicket(hour: number): Ticket {
    return new DailyTicket(hour);
  }
}
