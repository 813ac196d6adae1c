import { formOf } from './containers/index.js';
import { GrammarFrame } from './read/frames.js';
import type { SerializeOptions } from './serialize.js';
import { read, type UnserializeOptions } from './unserialize.js';
import { Writer } from './write/writer.js';

/** PHP's `serialize()` method, for a container that has one. */
export function writePayload(container: object, options?: SerializeOptions): string {
  const writer = new Writer(options?.classes);
  formOf(container)!.writePayload!(container, writer);
  return writer.toText();
}

/** PHP's `unserialize()` method. The container is the last thing to change, if anything does. */
export function readPayload(
  container: object,
  input: string | Uint8Array,
  options?: UnserializeOptions,
): void {
  if (input?.length === 0) return;
  read(input, options, (scanner, builder) => {
    const grammar = builder.grammarOf(container, scanner.bytes.length)!;
    return new GrammarFrame(grammar, (data) => builder.fill(container, data, 0));
  });
}
