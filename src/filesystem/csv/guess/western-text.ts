// Any bytes are valid Windows-1252, so only the look of the words can tell that text is not.

const ACCENTED = 'À-ÖØ-öø-ÿŠŒŽšœžŸ';
const LETTERS = new RegExp(`[A-Za-z${ACCENTED}]+`, 'g');
const WORDS = /[A-Za-z\x80-\x9f\xa1-\uffff]+/g;

/** Letters, with the signs that come before them, among them and after them in Western writing. */
const SPELLING = new RegExp(
  `^[“‘„‚«»‹”¿¡•–—…€£¥§©±µ°·´]*(?:’(?=[nst]$|[a-z]{2}))?` +
    `(?:[A-Za-z${ACCENTED}]|(?<=[A-Za-z${ACCENTED}])[’‘´–—…·×°ºª®™µ\xad]+(?=[A-Za-z${ACCENTED}]))*` +
    `[”“’‘«»›…–—€£¥¢®™©°ºª¹²³¼½¾‰†‡´]*$`,
);
/** In Shift-JIS, half of a character often reads as a quote or a dash, and the other as a letter. */
const STOPS = /[“”‘’„‚‹›•–—…†‡‰™]/g;
const QUOTED =
  /^(?:[“„«»][^“”„‘’]+[”“«»]|[‘‚][^“”„‘’]+’|’[nst]|[A-Za-z]’[A-Za-zà]{1,2}|[A-Za-z][–…][A-Za-z]?)$/;
const SIGN_AND_SYMBOL = /[‚ƒ„…†‡ˆ‰‹‘“•˜¡-©][@\\^_`{~]/g;
/** Western words with no plain letter are few. */
const ALL_ACCENTS = /^(?:þ[áóú]|çà|[äöüß]{3,}|[æøåäö]{3,})$/i;
const MAX_WORD = 100;

/** Whether text that was decoded as Windows-1252 reads as a Western language. */
export function isWestern(text: string): boolean {
  let western = 0;
  let foreign = text.match(SIGN_AND_SYMBOL)?.length ?? 0;
  for (const [whole] of text.matchAll(WORDS)) {
    const word = whole.slice(0, MAX_WORD);
    if (!/[^A-Za-z]/.test(word)) continue;
    // One sign or letter, such as "à" or "€€", is at home in any alphabet, and tells little.
    if (new Set(word).size === 1) western += 0.25;
    else if (isWesternWord(word)) western++;
    else foreign++;
  }
  return !foreign || western > foreign;
}

/** Western words have an accent here and there; those of other alphabets have nothing else. */
function isWesternWord(word: string): boolean {
  if (ALL_ACCENTS.test(word)) return true;
  if (!SPELLING.test(word)) return false;
  const parts = word.match(LETTERS) ?? [];
  // Scraps of one or two letters between stops are what two-byte characters look like.
  const stops = word.match(STOPS)?.length ?? 0;
  if (stops && parts.join('').length <= stops + 1) return QUOTED.test(word);
  if (!/[A-Za-z]/.test(word)) return parts.length ? QUOTED.test(word) : /[€£°]/.test(word);
  return parts.every(
    (part) => !/[^A-Za-z]{5}|\p{Ll}[À-ÞŠŒŽŸ]|[A-Z][ŠŒŽ]\p{Ll}|^[šœžŸ][A-Z]/u.test(part),
  );
}
