import { SplStack } from 'spl-ts';

interface Command {
  label: string;
  execute(): void;
  undo(): void;
}

const playlist = ['Dawn'];
const done = new SplStack<Command>();

function run(command: Command) {
  command.execute();
  done.push(command);
}

function undo() {
  if (!done.isEmpty()) done.pop().undo();
}

const add = (song: string): Command => ({
  label: `add ${song}`,
  execute: () => playlist.push(song),
  undo: () => playlist.pop(),
});

run(add('Noon'));
run(add('Dusk'));
console.log(`menu: ${[...done].map(({ label }) => label).join(', ')}`);
undo();
console.log(`playlist: ${playlist.join(', ')}`);
console.log(`button: Undo ${done.peek()?.label}`);
