import { FilterIterator, SplHeap } from 'spl-ts';

interface Runner {
  name: string;
  minutes: number;
  finished: boolean;
}

// The base class searches. This step says what to look for.
class Finishers extends FilterIterator<Runner> {
  accept() {
    return this.current().finished;
  }
}

// The base class keeps order. A positive result puts `a` before `b`.
class FastestFirst extends SplHeap<Runner> {
  protected compare(a: Runner, b: Runner) {
    return b.minutes - a.minutes;
  }
}

const runners = [
  { name: 'Ana', minutes: 47, finished: true },
  { name: 'Ben', minutes: 12, finished: false },
  { name: 'Cho', minutes: 41, finished: true },
];
for (const runner of new FastestFirst(new Finishers(runners))) {
  console.log(`${runner.name}, ${runner.minutes} min`);
}
