import { textCodec } from '../../core/text-codecs.js';
import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { CHUNK } from '../io/byte-stream.js';
import type { Device } from '../io/device.js';
import type { Encoding } from '../io/encoding.js';
import { FileDevice } from '../io/file-device.js';
import { pause } from '../io/pause.js';
import type { CsvTable } from './csv-table.js';

/** How long to give another process to finish a write, in milliseconds. */
const WAIT_FOR_WRITER_MS = 20;

/**
 * What a file needs at its end before a row can follow: a line break, or nothing.
 *
 * @param start The end of a row, up to which the file is known to be sound, or 0.
 * @throws UnexpectedValueException if it ends within quotes, which would swallow the row.
 */
export function missingEnding(device: Device, table: CsvTable, start: number): string {
  for (;;) {
    const { size } = device.stat();
    const line = openQuoteLine(device, table, start, size);
    if (!line && endsInBreak(device, table.dialect.encoding, size)) return '';
    if (isGrowing(device, size)) continue;
    if (!line) return table.dialect.eol;
    // Lines can only be counted from the top.
    if (start) return missingEnding(device, table, 0);
    throw new UnexpectedValueException(
      `Unclosed quote: the field that opens on line ${line} of ${device.name} never ends, ` +
        'and would swallow a new row: close the quote first',
    );
  }
}

/** A row that another process is writing can be seen half done. */
function isGrowing(device: Device, size: number): boolean {
  if (device instanceof FileDevice) pause(WAIT_FOR_WRITER_MS);
  return device.stat().size !== size;
}

/** Whether the file is empty, or its last character is a line break or a byte-order mark. */
function endsInBreak(device: Device, encoding: Encoding, size: number): boolean {
  if (!size) return true;
  const tail = new Uint8Array(Math.min(size, 3));
  device.read(tail, size - tail.length);
  return ['\n', '\r', ...(encoding.name.startsWith('utf') ? ['\uFEFF'] : [])].some((char) => {
    const bytes = encoding.encode(char);
    return bytes.every((byte, i) => tail.at(i - bytes.length) === byte);
  });
}

/**
 * The line of a quote that is still open at `end`, or 0. Unlike a parser, this keeps no fields, and
 * passes over faults that do a new row no harm.
 */
function openQuoteLine(device: Device, table: CsvTable, start: number, end: number): number {
  const { separator, enclosure, encoding, headerLine } = table.dialect;
  const { comment = '' } = table.options;
  if (!enclosure || !holds(decodedChunks(device, encoding, start, end), enclosure)) return 0;

  const firstLine = start ? 1 : headerLine;
  let state: 'fieldStart' | 'unquoted' | 'quoted' | 'afterQuote' | 'ignored' = 'fieldStart';
  let line = 1;
  let openedOn = 0;
  let previous = '';
  /** The first characters of the record, as many as it takes to know a comment. */
  let opening = '';
  for (const text of decodedChunks(device, encoding, start, end)) {
    for (let i = 0; i < text.length; i++) {
      const char = text[i];
      const followsReturn = previous === '\r';
      previous = char;
      if (char === '\n' || char === '\r') {
        if (char === '\r' || !followsReturn) line++;
        if (state === 'quoted') continue;
        state = 'fieldStart';
        opening = '';
        continue;
      }
      if (opening.length < comment.length) opening += char;
      if (line < firstLine || (comment && opening === comment)) state = 'ignored';

      if (state === 'ignored') continue;
      if (state === 'quoted') {
        if (char === enclosure) state = 'afterQuote';
      } else if (char === separator) {
        state = 'fieldStart';
      } else if (char === enclosure && state !== 'unquoted') {
        if (state === 'fieldStart') openedOn = line;
        state = 'quoted';
      } else if (state !== 'fieldStart' || (char !== ' ' && char !== '\t')) {
        state = 'unquoted';
      }
    }
  }
  return state === 'quoted' ? openedOn : 0;
}

function holds(pieces: Iterable<string>, char: string): boolean {
  for (const text of pieces) if (text.includes(char)) return true;
  return false;
}

function* decodedChunks(device: Device, { name }: Encoding, start: number, end: number) {
  const decoder = new (textCodec('TextDecoder'))(name);
  const buffer = new Uint8Array(Math.min(CHUNK, Math.max(end - start, 0)));
  for (let position = start; position < end;) {
    const read = device.read(buffer.subarray(0, end - position), position);
    if (!read) return;
    position += read;
    yield decoder.decode(buffer.subarray(0, read), { stream: true });
  }
}
