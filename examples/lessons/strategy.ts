import { SplMinHeap, type Comparator } from 'spl-ts';

interface Job {
  name: string;
  minutes: number;
  due: number;
}

const jobs: Job[] = [
  { name: 'report', minutes: 90, due: 1 },
  { name: 'invoice', minutes: 10, due: 3 },
  { name: 'review', minutes: 30, due: 2 },
];

const strategies: Record<string, Comparator<Job>> = {
  'shortest first': (a, b) => a.minutes - b.minutes,
  'earliest deadline': (a, b) => a.due - b.due,
};

for (const [name, strategy] of Object.entries(strategies)) {
  const schedule = new SplMinHeap(jobs, strategy);
  console.log(`${name}: ${[...schedule].map((job) => job.name).join(', ')}`);
}
