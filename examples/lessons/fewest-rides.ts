import { drain, SplQueue, SplStack } from 'spl-ts';

const buses: Record<string, string[]> = {
  Home: ['Park', 'Mill'],
  Park: ['Port'],
  Mill: ['Farm'],
  Farm: ['Port'],
  Port: ['Home'],
};

const seen = new Set(['Home']);
const waiting = new SplQueue([{ stop: 'Home', rides: 0 }]);
const visits: string[] = [];
for (const { stop, rides } of drain(waiting)) {
  visits.push(`${stop} ${rides}`);
  for (const next of buses[stop]) {
    if (seen.has(next)) continue;
    seen.add(next);
    waiting.enqueue({ stop: next, rides: rides + 1 });
  }
}
console.log(visits.join(', '));

const edits = new SplStack<string>();
for (const edit of ['type', 'bold', 'paste']) edits.push(edit);
console.log(`undo: ${[...drain(edits)].join(', ')}`);
console.log(`left to undo: ${edits.size}`);
