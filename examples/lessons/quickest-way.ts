import { drain, SplPriorityQueue } from 'spl-ts';

const roads: Record<string, Record<string, number>> = {
  Home: { Park: 7, Mill: 2 },
  Mill: { Park: 3, Port: 9 },
  Park: { Port: 1 },
  Port: {},
};

const best = new Map([['Home', 0]]);
const timeTo = (place: string) => best.get(place) ?? Infinity;

const waiting = new SplPriorityQueue<string>({ lowestFirst: true });
waiting.insert('Home', 0);
for (const place of drain(waiting)) {
  console.log(`${place} is ${timeTo(place)} minutes away`);
  for (const [next, minutes] of Object.entries(roads[place])) {
    const time = timeTo(place) + minutes;
    if (time >= timeTo(next)) continue;
    console.log(`  ${next} in ${time}`);
    best.set(next, time);
    if (waiting.has(next)) waiting.setPriority(next, time);
    else waiting.insert(next, time);
  }
}
