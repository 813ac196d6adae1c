import type { CsvText } from './csv-parser.js';

/** A string for a parser to read. Unlike a stream, it needs no bytes and no buffer. */
export class WholeText implements CsvText {
  readonly breaksAtCr = true;
  window = 0;
  at = 0;
  line = 1;

  constructor(readonly text: string) {}

  extend(): boolean {
    return false;
  }

  accept(end: number, lines: number): void {
    this.at = end;
    this.line += lines;
  }

  moveTo(at: number, line: number): void {
    this.at = at;
    this.line = line;
    this.window++;
  }

  place(): string {
    return `line ${this.line}`;
  }
}
