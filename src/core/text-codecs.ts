import { RuntimeException } from '../exceptions/runtime-exception.js';

type Codecs = Pick<typeof globalThis, 'TextDecoder' | 'TextEncoder'>;

/**
 * The platform's `TextDecoder` or `TextEncoder`. Jest's jsdom has neither as a global, but Node's
 * own are still within reach there.
 *
 * @throws RuntimeException if there is none.
 */
export function textCodec<Name extends keyof Codecs>(name: Name): Codecs[Name] {
  const globals: Partial<Codecs> = globalThis;
  const nodes = () => globalThis.process?.getBuiltinModule?.('util') as Codecs | undefined;
  const codec = globals[name] ?? nodes()?.[name];
  if (codec) return codec;
  throw new RuntimeException(
    `This environment has no ${name}: set globalThis.${name} to the one in node:util, or to a polyfill`,
  );
}

let encoder: InstanceType<Codecs['TextEncoder']> | undefined;

/** The UTF-8 bytes of a text. They may be of Node's realm, so copy them before handing them out. */
export function encodeUtf8(text: string): Uint8Array {
  encoder ??= new (textCodec('TextEncoder'))();
  return encoder.encode(text);
}
