export type Status = 'waiting' | 'moving' | 'delivered';

export interface Carrier {
  price(kg: number, country: string): number;
  status(id: string): Status;
}

export interface OldCourier {
  rate(country: string, grams: number): number;
  track(id: string): 0 | 1 | 2;
}

export class CourierAdapter implements Carrier {
  constructor(readonly courier: OldCourier) {}

  price(kg: number, country: string): number {
    const cents = this.courier.rate(country, Math.round(kg * 1000));
    if (cents === -1) throw new Error(`No delivery to ${country}`);
    return cents / 100;
  }

  status(id: string): Status {
    const statuses: Status[] = ['waiting', 'moving', 'delivered'];
    return statuses[this.courier.track(id)];
  }
}
