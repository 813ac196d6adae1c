import { formOf } from './containers/index.js';
import { GrammarFrame } from './read/frames.js';
import { write, type SerializeOptions } from './serialize.js';
import { read, type UnserializeOptions } from './unserialize.js';

/** PHP's `serialize()` method, for a container that has one. */
export function writePayload(container: object, options?: SerializeOptions): string {
  return write(options, (writer) => formOf(container)!.writePayload!(container, writer)).toText();
}

/** PHP's `unserialize()` method. The container is the last thing to change, if anything does. */
export function readPayload(
  container: object,
  input: string | Uint8Array,
  options?: UnserializeOptions,
): void {
  if (input?.length === 0) return;
  read(input, options, (scanner, builder) => {
    const grammar = formOf(container)!.readPayload!(scanner, scanner.bytes.length);
    return new GrammarFrame(grammar, (data) => builder.fill(container, data, 0));
  });
}
