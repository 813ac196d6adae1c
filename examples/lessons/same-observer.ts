import { Subject } from 'spl-ts';

const door = new Subject();
let rings = 0;

function knock(what: string) {
  rings = 0;
  door.notify();
  console.log(`${what}: ${rings} ${rings === 1 ? 'ring' : 'rings'}`);
}

const bell = () => rings++;
door.attach(bell).attach(bell);
knock('attached twice');

door.detach(() => rings++);
knock('detached a lookalike');

door.detach(bell);
knock('detached the same function');
