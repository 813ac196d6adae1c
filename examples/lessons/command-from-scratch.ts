type Playlist = string[];

interface Command {
  execute(): void;
  undo(): void;
}

class AddSong implements Command {
  constructor(
    readonly playlist: Playlist,
    readonly song: string,
  ) {}

  execute() {
    this.playlist.push(this.song);
  }
  undo() {
    this.playlist.pop();
  }
}

class RemoveSong implements Command {
  #removed: string[] = [];

  constructor(
    readonly playlist: Playlist,
    readonly index: number,
  ) {}

  execute() {
    this.#removed = this.playlist.splice(this.index, 1);
  }
  undo() {
    this.playlist.splice(this.index, 0, ...this.#removed);
  }
}

// The invoker.
class UndoHistory {
  #done: Command[] = [];
  #undone: Command[] = [];

  run(command: Command) {
    command.execute();
    this.#done.push(command);
    this.#undone = []; // After a new edit, there is nothing to redo.
  }
  undo() {
    const command = this.#done.pop();
    if (!command) return;
    command.undo();
    this.#undone.push(command);
  }
  redo() {
    const command = this.#undone.pop();
    if (!command) return;
    command.execute();
    this.#done.push(command);
  }
}

const playlist = ['Dawn', 'Noon'];
const edits = new UndoHistory();
const show = (step: string) => console.log(`${step}: ${playlist.join(', ')}`);

edits.run(new AddSong(playlist, 'Dusk'));
show('add');
edits.run(new RemoveSong(playlist, 0));
show('remove');
edits.undo();
show('undo');
edits.redo();
show('redo');

export {};
