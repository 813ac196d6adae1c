export abstract class Task {
  readonly log: string[] = [];

  run(): boolean {
    this.log.push('lock');
    try {
      this.work();
      return true;
    } catch {
      this.recover();
      return false;
    } finally {
      this.log.push('unlock');
    }
  }

  protected abstract work(): void;

  protected recover(): void {}
}

export class Backup extends Task {
  protected work(): void {
    this.log.push('copy');
  }
}

export class Upgrade extends Task {
  constructor(readonly diskIsFull: boolean) {
    super();
  }

  protected work(): void {
    this.log.push('alter');
    if (this.diskIsFull) throw new Error('The disk is full');
  }

  protected override recover(): void {
    this.log.push('roll back');
  }
}
