// A warehouse takes an order out of stock completely, or not at all. Write two
// commands.
//
// - Take.execute() lowers the stock of one item by count. If there are too
//   few, it throws an error and changes nothing. An item that is not listed has
//   a stock of 0. undo() puts the items back.
// - Batch is a command made of any other commands. execute() runs them in
//   order, and undo() undoes them in reverse order.
// - If a command in a batch throws, the batch undoes those that had succeeded,
//   in reverse order, and then throws the same error.

export interface Command {
  execute(): void;
  undo(): void;
}

export class Take implements Command {
  constructor(
    readonly stock: Record<string, number>,
    readonly item: string,
    readonly count: number,
  ) {}

  execute(): void {
    // Your code goes here.
  }

  undo(): void {
    // Your code goes here.
  }
}

export class Batch implements Command {
  constructor(readonly commands: Command[]) {}

  execute(): void {
    // Your code goes here.
  }

  undo(): void {
    // Your code goes here.
  }
}
