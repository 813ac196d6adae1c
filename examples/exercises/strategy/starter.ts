// A load balancer shares requests among servers. It keeps a load for each
// server, which is the total cost of the requests sent there. A Picker looks
// at the loads, and returns the index of a server.
//
// - LeastBusy picks the server with the lowest load, and the first of those if
//   there is a tie.
// - TakeTurns picks server 0, then 1, and so on. After the last server it
//   starts again at 0. Each TakeTurns keeps its own count.
// - Balancer.send(cost) asks the balancer's current picker for a server, adds
//   the cost to that server's load, and returns its index. It must work with
//   any Picker.

export interface Picker {
  pick(loads: readonly number[]): number;
}

export class LeastBusy implements Picker {
  pick(_loads: readonly number[]): number {
    return -1; // Your code goes here.
  }
}

export class TakeTurns implements Picker {
  pick(_loads: readonly number[]): number {
    return -1; // Your code goes here.
  }
}

export class Balancer {
  constructor(
    readonly loads: number[],
    public picker: Picker,
  ) {}

  send(_cost: number): number {
    return -1; // Your code goes here.
  }
}
