// Each playlist format has a reader and a writer, which must match.
//
// 1. Finish LinesFormat, in which the titles are joined by "\n". The empty
//    text has no titles. Each new writer starts empty.
// 2. Write addSong. It reads the playlist in `text`, adds `title` at the end,
//    and returns the new text. It must work with any Format.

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

export class LinesFormat implements Format {
  createReader(_text: string): Reader {
    throw new Error('Your code goes here.');
  }
  createWriter(): Writer {
    throw new Error('Your code goes here.');
  }
}

export function addSong(
  _format: Format,
  _text: string,
  _title: string,
): string {
  return ''; // Your code goes here.
}
