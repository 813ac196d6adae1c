import { encodeUtf8, textCodec } from '../../core/text-codecs.js';
import { describe } from '../../core/values/describe.js';
import { UnexpectedValueException } from '../../exceptions/unexpected-value-exception.js';
import { ValueError } from '../../exceptions/value-error.js';
import type { ByteStream } from './byte-stream.js';
import { decoderFor } from './decoders.js';

/** A way to turn bytes into text and back, that never garbles either. */
export interface Encoding {
  /** The name in the WHATWG Encoding Standard. */
  readonly name: string;
  /** The text, or `undefined` if the bytes are not valid. A byte-order mark is kept. */
  decode(bytes: Uint8Array): string | undefined;
  /**
   * In UTF-8 and UTF-16, half a surrogate pair becomes U+FFFD.
   *
   * @throws UnexpectedValueException for a character that the encoding lacks.
   */
  encode(text: string): Uint8Array;
  /**
   * For an encoding that is still a guess: called when the next bytes do not decode. It
   * may peek further, and says whether to try again.
   */
  reconsider?(stream: ByteStream): boolean;
}

const MARKS: Record<string, number[]> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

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
  let name: string;
  try {
    name = new Decoder(String(label).replace(/^utf16/i, 'utf-16')).encoding;
  } catch (cause) {
    throw new ValueError(`Unknown encoding ${describe(label)}`, { cause });
  }

  const decode = decoderFor(name);
  if (name === 'utf-8') return { name, decode, encode: encodeUtf8 };
  if (name.startsWith('utf-16')) return { name, decode, encode: (text) => toUtf16(text, name) };
  return { name, decode, encode: singleByteEncoder(name, decode) };
}

function toUtf16(given: string, name: string): Uint8Array {
  // Written as it is, half a pair would make its whole line invalid to a reader.
  const text = given.replace(/\p{Surrogate}/gu, '\uFFFD');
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
      const cause = /\p{Cs}/u.test(char) ? ': it is half a surrogate pair' : '';
      throw new UnexpectedValueException(`Cannot write ${JSON.stringify(char)} in ${name}${cause}`);
    });
  };
}
