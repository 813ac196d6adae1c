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
  /** @throws UnexpectedValueException for a character that the encoding lacks. */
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
  if (name === 'utf-8') return { name, decode, encode: (text) => encodeUtf8(whole(text, name)) };
  if (name.startsWith('utf-16'))
    return { name, decode, encode: (text) => toUtf16(whole(text, name), name) };
  return { name, decode, encode: singleByteEncoder(name, decode) };
}

/** @throws UnexpectedValueException for a lone surrogate, which no encoding has bytes for. */
function whole(text: string, name: string): string {
  const half = /\p{Surrogate}/u.exec(text);
  if (!half) return text;
  throw new UnexpectedValueException(
    `Cannot write ${JSON.stringify(half[0])} in ${name}, as it is half a surrogate pair: ` +
      'cut text between characters, or mend it with toWellFormed()',
  );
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
    return Uint8Array.from(whole(text, name) as Iterable<string>, (char) => {
      const byte = table!.get(char);
      if (byte !== undefined) return byte;
      throw new UnexpectedValueException(`Cannot write ${describe(char)} in ${name}`);
    });
  };
}
