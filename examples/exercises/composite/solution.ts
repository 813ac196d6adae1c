export interface Assessment {
  score(): number;
  missing(): string[];
}

export class Work implements Assessment {
  constructor(
    readonly name: string,
    readonly mark?: number,
  ) {}

  score(): number {
    return this.mark ?? 0;
  }

  missing(): string[] {
    return this.mark === undefined ? [this.name] : [];
  }
}

abstract class Group implements Assessment {
  constructor(readonly children: Assessment[]) {}

  abstract score(): number;

  missing(): string[] {
    return this.children.flatMap((child) => child.missing());
  }
}

export class Average extends Group {
  score(): number {
    const total = this.children.reduce((sum, child) => sum + child.score(), 0);
    return total / this.children.length;
  }
}

export class Best extends Group {
  score(): number {
    return Math.max(...this.children.map((child) => child.score()));
  }
}
