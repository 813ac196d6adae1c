interface Job {
  name: string;
  minutes: number;
  due: number; // in minutes from now
}

// The strategy.
interface Order {
  readonly title: string;
  /** Negative if `a` comes first, and positive if `b` does. */
  compare(a: Job, b: Job): number;
}

class ShortestFirst implements Order {
  readonly title = 'shortest first';
  compare(a: Job, b: Job) {
    return a.minutes - b.minutes;
  }
}

class EarliestDeadline implements Order {
  readonly title = 'earliest deadline';
  compare(a: Job, b: Job) {
    return a.due - b.due;
  }
}

// The context.
class Planner {
  constructor(public order: Order) {}

  plan(jobs: Job[]) {
    console.log(this.order.title);
    const ordered = [...jobs].sort((a, b) => this.order.compare(a, b));
    let clock = 0;
    for (const job of ordered) {
      clock += job.minutes;
      const note = clock > job.due ? ' (late)' : '';
      console.log(`  ${job.name} ends at minute ${clock}${note}`);
    }
  }
}

const jobs = [
  { name: 'report', minutes: 90, due: 100 },
  { name: 'invoice', minutes: 10, due: 240 },
  { name: 'review', minutes: 30, due: 120 },
];

const planner = new Planner(new ShortestFirst());
planner.plan(jobs);
planner.order = new EarliestDeadline();
planner.plan(jobs);

export {};
