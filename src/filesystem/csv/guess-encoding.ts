import { textCodec } from '../../core/text-codecs.js';
import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { CHUNK } from '../io/byte-stream.js';
import type { Device } from '../io/device.js';
import { encodingFor, markOf, type Encoding } from '../io/encoding.js';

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
    if (text?.length === bytes.length) return text;
    this.#choice = choose(bytes);
    return this.#choice.decode(bytes);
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
      // Read again from the first byte in doubt, so that no chunk's edge splits its character.
      const start =
        position +
        Math.max(
          bytes.findIndex((byte) => byte > 127),
          0,
        );
      this.#choice = choose(buffer.subarray(0, device.read(buffer, start)));
    }
  }
}

/** Windows-1252 text is almost never valid UTF-8, so a few faults mean damage, and many mean it. */
function choose(bytes: Uint8Array): Encoding {
  const text = new (textCodec('TextDecoder'))().decode(bytes);
  const faults = text.split('\uFFFD').length - 1;
  const others = text.replace(/[^\u0080-\uFFFC]/g, '').length;
  const isUtf8 = others >= faults || encodingFor('utf-8').decode(bytes) !== undefined;
  // Other alphabets are not guessed at. Taken for UTF-8, they fail with their line and the remedy.
  return encodingFor(isUtf8 || !isWestern(bytes) ? 'utf-8' : 'windows-1252');
}

/** Western words have an accent here and there; those of other alphabets have nothing else. */
function isWestern(bytes: Uint8Array): boolean {
  const runs =
    encodingFor('windows-1252')
      .decode(bytes)!
      .match(/[\x80-\uffff]+/g) ?? [];
  const foreign = runs.filter((run) => run.length > 3 && new Set(run).size > 2);
  return foreign.join('').length * 2 <= runs.join('').length;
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
  head.subarray(0, 1024).forEach((byte, i) => (zeros[i % 2] += byte ? 0 : 1));
  if (Math.max(...zeros) * 16 > Math.min(head.length, 1024)) {
    return encodingFor(zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be');
  }
  return new Utf8OrWindows();
}
