export interface Reader {
  titles(): string[];
}
export interface Writer {
  add(title: string): void;
  text(): string;
}
export interface Format {
  createReader(text: string): Reader;
  createWriter(): Writer;
}

class JsonReader implements Reader {
  constructor(readonly text: string) {}

  titles(): string[] {
    return JSON.parse(this.text);
  }
}

class JsonWriter implements Writer {
  #titles: string[] = [];

  add(title: string): void {
    this.#titles.push(title);
  }
  text(): string {
    return JSON.stringify(this.#titles);
  }
}

export class JsonFormat implements Format {
  createReader(text: string): Reader {
    return new JsonReader(text);
  }
  createWriter(): Writer {
    return new JsonWriter();
  }
}

class LinesReader implements Reader {
  constructor(readonly text: string) {}

  titles(): string[] {
    return this.text === '' ? [] : this.text.split('\n');
  }
}

class LinesWriter implements Writer {
  #titles: string[] = [];

  add(title: string): void {
    this.#titles.push(title);
  }
  text(): string {
    return this.#titles.join('\n');
  }
}

export class LinesFormat implements Format {
  createReader(text: string): Reader {
    return new LinesReader(text);
  }
  createWriter(): Writer {
    return new LinesWriter();
  }
}

export function addSong(format: Format, text: string, title: string): string {
  const writer = format.createWriter();
  for (const old of format.createReader(text).titles()) writer.add(old);
  writer.add(title);
  return writer.text();
}
