import { SplMinHeap, type Comparator } from 'spl-ts';

interface Job {
  name: string;
  minutes: number;
  due: number;
}

const jobs: Job[] = [
  { name: 'report', minutes: 90, due: 100 },
  { name: 'invoice', minutes: 10, due: 240 },
  { name: 'review', minutes: 30, due: 120 },
];

const strategies: Record<string, Comparator<Job>> = {
  'shortest first': (a, b) => a.minutes - b.minutes,
  'earliest deadline': (a, b) => a.due - b.due,
};

for (const [title, strategy] of Object.entries(strategies)) {
  const schedule = new SplMinHeap(jobs, strategy);
  schedule.insert({ name: 'call', minutes: 15, due: 20 });
  const names = [...schedule].map((job) => job.name);
  console.log(`${title}: ${names.join(', ')}`);
}
