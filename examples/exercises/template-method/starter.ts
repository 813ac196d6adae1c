// Every maintenance task on a database must take a lock first, and release it
// whatever happens. Write those steps once, in Task.run, so that no subclass
// can forget them. No subclass overrides run.
//
// - run() adds "lock" to the log, calls the abstract step work(), and adds
//   "unlock" last of all.
// - If work() throws, run() calls the hook recover() before it unlocks, and
//   returns false. Otherwise it returns true. By default, recover() does
//   nothing. If it throws too, run() still unlocks, and lets that error
//   through.
// - Backup is a task whose work is to log "copy".
// - Upgrade is a task whose work is to log "alter", and then to throw an error
//   if diskIsFull. It recovers by logging "roll back".

export abstract class Task {
  readonly log: string[] = [];

  run(): boolean {
    return false; // Your code goes here.
  }

  protected abstract work(): void;

  protected recover(): void {}
}

export class Backup extends Task {
  protected work(): void {
    // Your code goes here.
  }
}

export class Upgrade extends Task {
  constructor(readonly diskIsFull: boolean) {
    super();
  }

  protected work(): void {
    // Your code goes here.
  }
}
