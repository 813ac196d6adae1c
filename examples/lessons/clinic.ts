import { drain, SplPriorityQueue } from 'spl-ts';

const room = new SplPriorityQueue<string>({ stable: true });
for (const name of ['Ada', 'Bo', 'Cleo', 'Dev']) room.insert(name, 1);

console.log(`Cleo is waiting: ${room.setPriority('Cleo', 9)}`);
console.log(`Zoe is waiting: ${room.setPriority('Zoe', 9)}`);
console.log([...drain(room)].join(', '));
