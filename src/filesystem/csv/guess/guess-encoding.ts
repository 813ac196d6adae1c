import { textCodec } from '../../../core/text-codecs.js';
import { UnexpectedValueException } from '../../../exceptions/unexpected-value-exception.js';
import { CHUNK, type ByteStream } from '../../io/byte-stream.js';
import type { Device } from '../../io/device.js';
import { encodingFor, markOf, type Encoding } from '../../io/encoding.js';
import { CR, LF } from '../../io/text-stream.js';
import { isWestern } from './western-text.js';

/** How many bytes tell UTF-16 by its zeros. */
export const ENCODING_SAMPLE = 1024;
/** How far before the first byte in doubt its word may begin. */
const LEAD_IN = 32;

/**
 * Text that is either UTF-8 or Windows-1252. The two agree on ASCII, so the choice waits for the
 * first bytes that are not, however far into the file they come.
 */
export class Utf8OrWindows implements Encoding {
  #choice: Encoding | undefined;

  get name(): string {
    return this.#choice?.name ?? 'utf-8';
  }

  decode(bytes: Uint8Array): string | undefined {
    if (this.#choice) return this.#choice.decode(bytes);
    const text = encodingFor('utf-8').decode(bytes);
    return text?.length === bytes.length ? text : undefined;
  }

  reconsider(stream: ByteStream): boolean {
    if (this.#choice) return false;
    this.#choice = choose((count) => stream.peek(count));
    return true;
  }

  encode(text: string): Uint8Array {
    return (this.#choice ?? encodingFor('utf-8')).encode(text);
  }

  /** Makes the choice now, by reading ahead as far as it takes. */
  settle(device: Device): void {
    const buffer = new Uint8Array(CHUNK);
    for (let position = 0; !this.#choice && device.isSeekable; position += CHUNK) {
      const bytes = buffer.subarray(0, device.read(buffer, position));
      if (bytes.length && encodingFor('utf-8').decode(bytes)?.length === bytes.length) continue;
      // Read again from before the first byte in doubt, so that no chunk's edge splits its word.
      const start = Math.max(position + bytes.findIndex(isBeyondAscii) - LEAD_IN, 0);
      const ahead = new Uint8Array(bytes.length && LEAD_IN + CHUNK);
      const length = device.read(ahead, start);
      this.#choice = choose(() => ahead.subarray(0, length));
    }
  }
}

const isBeyondAscii = (byte: number) => byte > 127;
const isBreak = (byte: number) => byte === LF || byte === CR;

/**
 * Chooses by the text from the first byte that is not ASCII. It peeks at the same bytes however
 * many happen to be at hand, so the way in which a stream is cut makes no difference.
 */
function choose(peek: (count: number) => Uint8Array): Encoding {
  const utf8 = encodingFor('utf-8');
  const atHand = peek(0);
  const first = atHand.findIndex(isBeyondAscii);
  if (first < 0) return utf8;

  // Windows-1252 text is almost never valid UTF-8, so one valid line settles it.
  const rest = atHand.subarray(first, first + CHUNK);
  const line = rest.subarray(0, rest.findIndex(isBreak) + 1 || rest.length);
  if (utf8.decode(line) !== undefined) return utf8;

  const leadIn = atHand.subarray(Math.max(first - LEAD_IN, 0), first);
  const start = first - leadIn.length + leadIn.findLastIndex(isBreak) + 1;
  const bytes = peek(first + CHUNK).subarray(start, first + CHUNK);
  // A few faults mean damage, and many mean another encoding.
  const text = new (textCodec('TextDecoder'))().decode(bytes);
  const faults = text.split('\uFFFD').length - 1;
  if (text.replace(/[^\u0080-\uFFFC]/g, '').length >= faults) return utf8;

  // Other alphabets are not guessed at. Taken for UTF-8, they fail with their line and the remedy.
  const windows = encodingFor('windows-1252');
  return isWestern(windows.decode(bytes)!) ? windows : utf8;
}

/**
 * The encoding of a file that begins with `head`.
 *
 * @throws UnexpectedValueException if it is plainly not text that can be read here.
 */
export function guessEncoding(head: Uint8Array, name: string): Encoding {
  const refuse = (what: string) =>
    new UnexpectedValueException(`${name} is ${what}: save it as CSV in UTF-8`);
  const startsWith = (...bytes: number[]) => bytes.every((byte, i) => head[i] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) throw refuse('in UTF-32');
  if (startsWith(0x50, 0x4b, 3, 4) || startsWith(0xd0, 0xcf, 0x11, 0xe0))
    throw refuse('a workbook or an archive');
  if (startsWith(0x1f, 0x8b)) throw refuse('compressed');

  const mark = markOf(head);
  if (mark) return encodingFor(mark.name);

  // In UTF-16, every ASCII character has a zero byte on the same side.
  const zeros = [0, 0];
  head.subarray(0, ENCODING_SAMPLE).forEach((byte, i) => (zeros[i % 2] += byte ? 0 : 1));
  if (Math.max(...zeros) * 16 > Math.min(head.length, ENCODING_SAMPLE)) {
    return encodingFor(zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be');
  }
  return new Utf8OrWindows();
}
