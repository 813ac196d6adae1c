import { encodeUtf8, textCodec } from '../../core/text-codecs.js';
import { describe } from '../../core/values/describe.js';
import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { ValueError } from '../../exceptions/value-error.js';

/** A way to turn bytes into text and back, that never garbles either. */
export interface Encoding {
  /** The name in the WHATWG Encoding Standard. */
  readonly name: string;
  /** The text, or `undefined` if the bytes are not valid. A byte-order mark is kept. */
  decode(bytes: Uint8Array): string | undefined;
  /** @throws UnexpectedValueException for a character that the encoding lacks. */
  encode(text: string): Uint8Array;
}

const MARKS: Record<string, number[]> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

/** Bytes 0x80 to 0x9F of Windows-1252. Some releases of Node read them as control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const known = new Map<string, Encoding>();

/** @throws ValueError unless `TextDecoder` knows the label. */
export function encodingFor(label: string): Encoding {
  if (!known.has(label)) known.set(label, create(label));
  return known.get(label)!;
}

/** The encoding that a byte-order mark at the start of `bytes` announces, and the mark's length. */
export function markOf(bytes: Uint8Array): { name: string; length: number } | undefined {
  for (const [name, mark] of Object.entries(MARKS)) {
    if (mark.every((byte, i) => bytes[i] === byte)) return { name, length: mark.length };
  }
}

/** The size of a code unit, and which of its bytes holds an ASCII character. */
export function unitOf({ name }: Encoding): { size: number; low: number } {
  return { size: name.startsWith('utf-16') ? 2 : 1, low: name === 'utf-16be' ? 1 : 0 };
}

function create(label: string): Encoding {
  const Decoder = textCodec('TextDecoder');
  let decoder: InstanceType<typeof Decoder>;
  try {
    const standard = String(label).replace(/^utf16/i, 'utf-16');
    decoder = new Decoder(standard, { fatal: true, ignoreBOM: true });
  } catch (cause) {
    throw new ValueError(`Unknown encoding ${describe(label)}`, { cause });
  }

  const name = decoder.encoding;
  const decode = (bytes: Uint8Array) => {
    try {
      const text = decoder.decode(bytes);
      return name === 'windows-1252' ? text.replace(/[\x80-\x9f]/g, mendWindows1252) : text;
    } catch {
      return undefined;
    }
  };
  if (name === 'utf-8') return { name, decode, encode: encodeUtf8 };
  if (name.startsWith('utf-16')) return { name, decode, encode: (text) => toUtf16(text, name) };
  return { name, decode, encode: singleByteEncoder(name, decode) };
}

function mendWindows1252(char: string): string {
  return WINDOWS_1252[char.charCodeAt(0) - 0x80];
}

function toUtf16(text: string, name: string): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++)
    view.setUint16(i * 2, text.charCodeAt(i), name === 'utf-16le');
  return new Uint8Array(view.buffer);
}

/** The platform has no encoders but UTF-8's, so this one reverses the decoder, byte by byte. */
function singleByteEncoder(name: string, decode: Encoding['decode']): Encoding['encode'] {
  let table: Map<string | undefined, number> | undefined;
  return (text) => {
    table ??= new Map(
      Array.from({ length: 256 }, (_, byte) => [decode(Uint8Array.of(byte)), byte]),
    );
    return Uint8Array.from(text as Iterable<string>, (char) => {
      const byte = table!.get(char);
      if (byte !== undefined) return byte;
      throw new UnexpectedValueException(`Cannot write ${describe(char)} in ${name}`);
    });
  };
}
