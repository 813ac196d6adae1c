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
    const left = this.stock[this.item] ?? 0;
    if (left < this.count) throw new Error(`Too few of ${this.item}`);
    this.stock[this.item] = left - this.count;
  }

  undo(): void {
    this.stock[this.item] += this.count;
  }
}

export class Batch implements Command {
  #done: Command[] = [];

  constructor(readonly commands: Command[]) {}

  execute(): void {
    this.#done = [];
    try {
      for (const command of this.commands) {
        command.execute();
        this.#done.push(command);
      }
    } catch (error) {
      this.undo();
      throw error;
    }
  }

  undo(): void {
    while (this.#done.length > 0) this.#done.pop()?.undo();
  }
}
