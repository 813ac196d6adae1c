import type { ByteStream } from '../io/byte-stream.js';
import type { Encoding } from '../io/encoding.js';
import { textSettings, TextStream, type TextOptions } from '../io/text-stream.js';

/** A stream as the text of a CSV file, in which a lone CR ends a line too. */
export function csvInput(
  stream: ByteStream,
  encoding: Encoding,
  options?: TextOptions,
): TextStream {
  const input = new TextStream(stream, { ...textSettings(options), encoding });
  input.breaksAtCr = true;
  return input;
}
