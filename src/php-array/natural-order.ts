const isDigit = (char: string | undefined) => char !== undefined && char >= '0' && char <= '9';
const isSpace = (char: string | undefined) => char === ' ' || (char! >= '\t' && char! <= '\r');

/** Skips the zeros that pad a number at the very start of a text. */
function afterPadding(text: string): number {
  let index = 0;
  while (text[index] === '0' && isDigit(text[index + 1])) index++;
  return index;
}

function digitsAt(text: string, start: number): string {
  let end = start;
  while (isDigit(text[end])) end++;
  return text.slice(start, end);
}

function byCodeUnit(a = '', b = ''): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** PHP's natural order, in which `img2` comes before `img10`. White space is passed over. */
export function compareNaturally(a: string, b: string): number {
  if (!a || !b) return a.length - b.length;

  let i = afterPadding(a);
  let j = afterPadding(b);
  const eitherHasEnded = () => i >= a.length || j >= b.length;
  do {
    while (isSpace(a[i])) i++;
    while (isSpace(b[j])) j++;

    if (isDigit(a[i]) && isDigit(b[j])) {
      const left = digitsAt(a, i);
      const right = digitsAt(b, j);
      // After a leading zero the digits read as a fraction, so a longer run is not a larger one.
      const isFraction = left[0] === '0' || right[0] === '0';
      const order = (isFraction ? 0 : left.length - right.length) || byCodeUnit(left, right);
      if (order) return order;
      i += left.length;
      j += right.length;
      if (eitherHasEnded()) break;
    }

    const order = byCodeUnit(a[i++], b[j++]);
    if (order) return order;
  } while (!eitherHasEnded());

  return Number(i < a.length) - Number(j < b.length);
}
