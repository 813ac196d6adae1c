// A link's fragment is JSON in gzip, in URL-safe Base64. The checksum of gzip shows any damage.
const PREFIX = '#code=';

const through = (stream, data) => new Response(new Blob([data]).stream().pipeThrough(stream));

export const isCodeFragment = (fragment) => fragment.startsWith(PREFIX);

export async function fragmentFor({ name, code }) {
  const zipped = through(new CompressionStream('gzip'), JSON.stringify({ name, code }));
  const bytes = new Uint8Array(await zipped.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Resolves to the program's `name` and the `code`, or to nothing if the fragment is damaged. */
export async function readFragment(fragment) {
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
    const bytes = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
    const { name, code } = await through(new DecompressionStream('gzip'), bytes).json();
    return typeof name === 'string' && typeof code === 'string' ? { name, code } : undefined;
  } catch {
    return undefined;
  }
}
