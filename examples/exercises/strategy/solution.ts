export interface Picker {
  pick(loads: readonly number[]): number;
}

export class LeastBusy implements Picker {
  pick(loads: readonly number[]): number {
    return loads.indexOf(Math.min(...loads));
  }
}

export class TakeTurns implements Picker {
  #turn = 0;

  pick(loads: readonly number[]): number {
    return this.#turn++ % loads.length;
  }
}

export class Balancer {
  constructor(
    readonly loads: number[],
    public picker: Picker,
  ) {}

  send(cost: number): number {
    const server = this.picker.pick(this.loads);
    this.loads[server] += cost;
    return server;
  }
}
