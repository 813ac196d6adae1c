// Component: what the reader of a log and every layer agree on.
export interface Lines {
  /** Gives the next line, or undefined at the end. */
  read(): string | undefined;
}

// Concrete component: the only class that has lines of its own.
class Log implements Lines {
  #position = 0;
  constructor(readonly lines: string[]) {}

  read() {
    return this.lines[this.#position++];
  }
}

// Decorator: passes on only the lines that contain a word.
class Matching implements Lines {
  constructor(
    readonly inner: Lines,
    readonly word: string,
  ) {}

  read() {
    let line = this.inner.read();
    while (line !== undefined && !line.includes(this.word)) {
      line = this.inner.read();
    }
    return line;
  }
}

// Decorator: ends after a number of lines.
class Limited implements Lines {
  #count = 0;
  constructor(
    readonly inner: Lines,
    readonly limit: number,
  ) {}

  read() {
    return this.#count++ < this.limit ? this.inner.read() : undefined;
  }
}

// Client: cannot tell a plain log from a decorated one.
function show(title: string, lines: Lines) {
  console.log(title);
  for (let line = lines.read(); line !== undefined; line = lines.read()) {
    console.log(`  ${line}`);
  }
}

const open = () =>
  new Log(['info: up', 'error: disk', 'error: network', 'error: power']);

show('The first two errors', new Limited(new Matching(open(), 'error'), 2));
show('Errors in the first two', new Matching(new Limited(open(), 2), 'error'));
