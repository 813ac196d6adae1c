// Visitor: one method for each kind of step. R is the type of the result.
export interface Visitor<R> {
  visitRun(run: Run): R;
  visitRest(rest: Rest): R;
  visitRepeat(repeat: Repeat): R;
}

// Element: a step does nothing but call the visitor's method for its kind.
interface Step {
  accept<R>(visitor: Visitor<R>): R;
}

class Run implements Step {
  constructor(readonly metres: number) {}
  accept<R>(visitor: Visitor<R>): R {
    return visitor.visitRun(this);
  }
}

class Rest implements Step {
  constructor(readonly seconds: number) {}
  accept<R>(visitor: Visitor<R>): R {
    return visitor.visitRest(this);
  }
}

class Repeat implements Step {
  constructor(
    readonly times: number,
    readonly steps: Step[],
  ) {}
  accept<R>(visitor: Visitor<R>): R {
    return visitor.visitRepeat(this);
  }
}

// Concrete visitors: each is one whole operation.
class Distance implements Visitor<number> {
  visitRun(run: Run) {
    return run.metres;
  }
  visitRest() {
    return 0;
  }
  visitRepeat(repeat: Repeat): number {
    const each = repeat.steps.map((step) => step.accept(this));
    return repeat.times * each.reduce((sum, metres) => sum + metres, 0);
  }
}

class Summary implements Visitor<string> {
  visitRun(run: Run) {
    return `run ${run.metres} m`;
  }
  visitRest(rest: Rest) {
    return `rest ${rest.seconds} s`;
  }
  visitRepeat(repeat: Repeat): string {
    const each = repeat.steps.map((step) => step.accept(this));
    return `${repeat.times} x (${each.join(', ')})`;
  }
}

const sprints = new Repeat(3, [new Run(200), new Rest(30)]);
const workout: Step = new Repeat(2, [new Run(1000), sprints]);

console.log(workout.accept(new Summary()));
console.log(`${workout.accept(new Distance())} m in all`);
