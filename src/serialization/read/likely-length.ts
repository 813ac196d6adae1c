const QUOTE = 34;

/** What can come after a string, and after a class's name. */
const AFTER_STRING = /^(?:\s*$|\}|N;|[:;,]|[abdiCEOrRsS]:)/;
const AFTER_NAME = /^\d+:\{/;
const LOOKAHEAD = 12;

/**
 * The real length of a string whose declared one is wrong, for an error message. `bytes` start with
 * its content, which should end in a quote and `next`.
 */
export function likelyLength(bytes: Uint8Array, next: string): number | undefined {
  const follower = next === ';' ? AFTER_STRING : AFTER_NAME;
  let first: number | undefined;
  let quotes = 0;
  for (let at = bytes.indexOf(QUOTE); at >= 0; at = bytes.indexOf(QUOTE, at + 1), quotes++) {
    if (bytes[at + 1] !== next.charCodeAt(0)) continue;
    if (!follower.test(String.fromCharCode(...bytes.subarray(at + 2, at + 2 + LOOKAHEAD))))
      continue;
    // After an odd number of quotes, this one may close a string in serialized text within it.
    if (quotes % 2 === 0) return at;
    first ??= at;
  }
  return first;
}
