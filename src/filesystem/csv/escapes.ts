import { charClass } from './char-class.js';
import type { CsvControl } from './csv-parser.js';

/**
 * The escape character, which makes text of a character that would have ended a field, or of
 * itself. Before any other it is text too, because PHP writes `C:\dir` as it is.
 */
export class Escapes {
  readonly #control: CsvControl;
  readonly #quoted: RegExp;
  readonly #bare: RegExp;

  constructor(control: CsvControl) {
    const { separator, enclosure, escape } = control;
    const before = (chars: string) =>
      new RegExp(`[${charClass(escape)}]([${charClass(escape + enclosure + chars)}\r\n])`, 'g');
    this.#control = control;
    this.#quoted = before('');
    this.#bare = before(separator);
  }

  fromQuoted(field: string): string {
    return field.replace(this.#quoted, '$1');
  }

  fromBare(field: string): string {
    return field.replace(this.#bare, '$1');
  }

  /** The index past the last escaped character of the unquoted field at `start`, or else `start`. */
  pastLast(text: string, start: number): number {
    const { separator, escape } = this.#control;
    let end = start;
    for (let i = start; i < text.length; i++) {
      const char = text[i];
      if (char === separator || char === '\n' || char === '\r') break;
      if (char !== escape) continue;
      i += text.startsWith('\r\n', i + 1) ? 2 : 1;
      end = Math.min(i + 1, text.length);
    }
    return end;
  }
}
