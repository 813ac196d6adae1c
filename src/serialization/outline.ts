import { encodeUtf8 } from '../core/text-codecs.js';

// PHP numbers the values inside a `C:` payload along with all others, if the class wrote them with
// `serialize()`. An outline finds those values by their syntax, and builds nothing.

/** A value that gets a number. */
export interface OutlinedValue {
  kind: 'object' | 'array' | 'other';
  /** Within how many payloads it lies. */
  nesting: number;
  /** Whether it was itself the argument of `serialize()`, and not a part of that. */
  isArgument: boolean;
  /** Whether it is an object whose payload does not read as values. */
  isOpaque?: boolean;
}

export interface Reference {
  type: string;
  number: number;
  nesting: number;
  /** How many values come before it. */
  after: number;
}

export interface Outline {
  values: OutlinedValue[];
  references: Reference[];
  /** The text before each outermost value, and after the last. */
  separators: string[];
}

/** What may stand between a payload's values. SPL's own forms use all but the bar. */
const SEPARATOR = /(?:[xm]:|[:;,|]){0,3}[ \t\r\n]*/y;
const SCALAR = /N;|b:[01];|i:[+-]?\d+;|d:[\w.+-]+;/y;
const REFERENCE = /([rR]):(\d+);/y;
const QUOTED = /([sEOC]):(\d+):"/y;
const ARRAY = /a:(\d+):\{/y;
const AFTER_NAME = /":(\d+):\{/y;
const ESCAPED = /S:(\d+):"/y;

/** The text itself, or a payload in it. */
interface Stretch {
  end: number;
  /** How many values and references there were at its start. */
  values: number;
  references: number;
  /** For each array or object that is open, how many keys and values are yet to come. */
  open: number[];
}

/** The outline of a text, or `undefined` if it is anything but values and separators. */
export function outlineOf(input: string | Uint8Array): Outline | undefined {
  return new Outliner(byteString(input)).run();
}

/** A character for each byte, so that the format's lengths are offsets. */
function byteString(input: string | Uint8Array): string {
  const CHUNK = 4096;
  const bytes = typeof input === 'string' ? encodeUtf8(input) : input;
  if (typeof input === 'string' && input.length === bytes.length) return input;
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}

class Outliner {
  readonly #text: string;
  readonly #outline: Outline = { values: [], references: [], separators: [] };
  readonly #stretches: Stretch[] = [];
  #at = 0;

  constructor(text: string) {
    this.#text = text;
    this.#enter(text.length);
  }

  run(): Outline | undefined {
    const { values, references } = this.#outline;
    while (this.#stretches.length) {
      const stretch = this.#stretches.at(-1)!;
      if (this.#at <= stretch.end && this.#step(stretch)) continue;
      if (this.#stretches.length === 1) return undefined;
      // What was found in this payload only looked like values.
      values.length = stretch.values;
      references.length = stretch.references;
      values[stretch.values - 1].isOpaque = true;
      this.#leave(stretch);
    }
    return this.#outline;
  }

  /** Passes over one token, and says whether it was well formed. */
  #step(stretch: Stretch): boolean {
    const { open } = stretch;
    if (open.length) {
      const remaining = open[open.length - 1]--;
      if (remaining > 0) return remaining % 2 ? this.#value(false) : this.#key();
      open.pop();
      return this.#accept('}');
    }
    const [separator] = this.#match(SEPARATOR)!;
    if (this.#stretches.length === 1) this.#outline.separators.push(separator);
    if (this.#at < stretch.end) return this.#value(true);
    this.#leave(stretch);
    return true;
  }

  #key(): boolean {
    if (this.#match(SCALAR) || this.#escaped()) return true;
    const quoted = this.#match(QUOTED);
    if (quoted?.[1] !== 's') return false;
    this.#at += Number(quoted[2]);
    return this.#accept('";');
  }

  #value(isArgument: boolean): boolean {
    const { values, references } = this.#outline;
    const nesting = this.#stretches.length - 1;
    const reference = this.#match(REFERENCE);
    if (reference) {
      const [, type, number] = reference;
      references.push({ type, number: Number(number), nesting, after: values.length });
      if (type === 'r') values.push({ kind: 'other', nesting, isArgument });
      return true;
    }

    const type = this.#text[this.#at];
    const kind = type === 'a' ? 'array' : 'OCE'.includes(type) ? 'object' : 'other';
    values.push({ kind, nesting, isArgument });
    if (kind === 'other') return this.#key();
    return kind === 'array' ? this.#open(this.#match(ARRAY)) : this.#object();
  }

  #object(): boolean {
    const quoted = this.#match(QUOTED);
    if (!quoted) return false;
    this.#at += Number(quoted[2]);
    if (quoted[1] === 'E') return this.#accept('";');
    const count = this.#match(AFTER_NAME);
    if (quoted[1] === 'O' || !count) return this.#open(count);

    const end = this.#at + Number(count[1]);
    if (end >= this.#stretches.at(-1)!.end || this.#text[end] !== '}') return false;
    this.#enter(end);
    return true;
  }

  #escaped(): boolean {
    const head = this.#match(ESCAPED);
    if (!head) return false;
    const { end } = this.#stretches.at(-1)!;
    for (let left = Number(head[1]); left > 0 && this.#at < end; left--)
      this.#at += this.#text[this.#at] === '\\' ? 3 : 1;
    return this.#accept('";');
  }

  #open(count: RegExpExecArray | null): boolean {
    if (count) this.#stretches.at(-1)!.open.push(Number(count[1]) * 2);
    return count !== null;
  }

  #enter(end: number): void {
    const { values, references } = this.#outline;
    this.#stretches.push({
      end,
      values: values.length,
      references: references.length,
      open: [],
    });
  }

  #leave(stretch: Stretch): void {
    this.#stretches.pop();
    this.#at = stretch.end + 1;
  }

  #accept(token: string): boolean {
    if (!this.#text.startsWith(token, this.#at)) return false;
    this.#at += token.length;
    return true;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }
}
