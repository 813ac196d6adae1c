import { checkString } from '../../core/values/checks.js';
import { ValueError } from '../../exceptions/value-error.js';

/** What `fscanf` makes of a field. An integer that a number cannot hold exactly is a `bigint`. */
export type Scanned = string | number | bigint | undefined;

interface Field {
  /** Where its value goes in the result, or -1 if it is dropped. */
  slot: number;
  width: number;
  conversion: string;
}

/** A literal to match, or a field to read. */
type Directive = string | Field;

const DIRECTIVE = /\s+|%%|%(?:(\*)|(\d+)\$)?(\d*)[hlL]?(\[\^?\]?[^\]]*\]|[^]?)|[^]/g;
const BLANKS = /^[ \t-\r]*/;
const DECIMAL = /^[+-]?\d+/;
const HEX = /^[+-]?(?:0x)?[\da-f]+/i;
const FLOAT = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;

/** What each conversion takes from the text. */
const PATTERNS: Record<string, RegExp> = {
  d: DECIMAL,
  D: DECIMAL,
  u: DECIMAL,
  i: /^[+-]?(?:0x[\da-f]+|0[0-7]*|\d+)/i,
  o: /^[+-]?[0-7]+/,
  x: HEX,
  X: HEX,
  f: FLOAT,
  e: FLOAT,
  E: FLOAT,
  g: FLOAT,
  s: /^[^ \t-\r]+/,
  c: /^[^ \t-\r]*/,
  n: /^/,
};

/**
 * Compiles a format of PHP's `sscanf`. The function gives one value for each field, `undefined` for
 * those after a mismatch, or no array at all if the text ends before the first.
 *
 * @throws ValueError if the format is malformed.
 */
export function scanner(format: string): (text: string) => Scanned[] | undefined {
  const directives = parse(checkString('Format', format));
  const length = directives.filter((one) => typeof one !== 'string' && one.slot >= 0).length;

  return (text) => {
    const values = new Array<Scanned>(length).fill(undefined);
    let rest = text;
    let converted = 0;
    for (const directive of directives) {
      if (typeof directive === 'string') {
        if (!directive.trim()) rest = rest.replace(BLANKS, '');
        else if (rest.startsWith(directive)) rest = rest.slice(1);
        else return converted || rest ? values : undefined;
        continue;
      }

      const { slot, width, conversion } = directive;
      if (!/^[cn[]/.test(conversion)) rest = rest.replace(BLANKS, '');
      const token = take(conversion, [...rest.slice(0, width * 2)].slice(0, width).join(''));
      if (token === undefined || (!rest && conversion !== 'n')) {
        return converted || rest ? values : undefined;
      }
      if (slot >= 0)
        values[slot] = conversion === 'n' ? text.length - rest.length : convert(conversion, token);
      rest = rest.slice(token.length);
      converted++;
    }
    return values;
  };
}

function parse(format: string): Directive[] {
  let slots = 0;
  const numbered: number[] = [];
  const directives = Array.from(
    format.matchAll(DIRECTIVE),
    ([all, drop, place, width, conversion]): Directive => {
      if (conversion === undefined) return all === '%%' ? '%' : all;
      if (conversion.length < 2 && !Object.hasOwn(PATTERNS, conversion)) {
        throw new ValueError(`Bad scan conversion "${all}" in the format`);
      }
      if (place) numbered.push(Number(place) - 1);
      const slot = drop ? -1 : place ? Number(place) - 1 : slots++;
      return { slot, conversion, width: Number(width) || (conversion === 'c' ? 1 : Infinity) };
    },
  );

  if (numbered.length && (slots || numbered.sort((a, b) => a - b).some((slot, i) => slot !== i))) {
    throw new ValueError(`The "%n$" fields must be all, and numbered once each from 1: ${format}`);
  }
  return directives;
}

/** The start of `text` that a conversion accepts. */
function take(conversion: string, text: string): string | undefined {
  if (conversion[0] !== '[') return PATTERNS[conversion].exec(text)?.[0];

  const isNegated = conversion[1] === '^';
  const ranges = [...conversion.slice(isNegated ? 2 : 1, -1).matchAll(/([^])(?:-([^]))?/gu)];
  let token = '';
  for (const char of text) {
    const isListed = ranges.some(
      ([, a, b = a]) => (a <= char && char <= b) || (b <= char && char <= a),
    );
    if (isListed === isNegated) break;
    token += char;
  }
  return token || undefined;
}

function convert(conversion: string, token: string): Scanned {
  if (/^[sc[]/.test(conversion)) return token;
  if (PATTERNS[conversion] === FLOAT) return Number(token);

  let digits = token.replace(/^[+-]/, '');
  if (/^0x/i.test(digits)) digits = digits.toLowerCase();
  else if (PATTERNS[conversion] === HEX) digits = `0x${digits}`;
  else if (conversion === 'o' || (conversion === 'i' && digits[0] === '0')) digits = `0o${digits}`;

  let integer = token[0] === '-' ? -BigInt(digits) : BigInt(digits);
  if (conversion === 'u') integer = BigInt.asUintN(64, integer);
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}
