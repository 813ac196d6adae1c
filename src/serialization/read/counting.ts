import { outlineOf, type Outline, type OutlinedValue, type Reference } from '../outline.js';
import type { ValuesByNumber } from './values-by-number.js';

/**
 * Which of the values in `C:` payloads have numbers. A text does not say, so they are tried in turn.
 *
 * - `'read'`, PHP's rule: those that a supplied class reads, or without a class all that can be seen.
 * - `'visible'`: also those that a supplied class leaves unread, though its original in PHP did not.
 * - `'none'`, the rule of spl-ts 0.1.0: each payload is a text with numbers of its own.
 */
export type Counting = 'read' | 'visible' | 'none';

/** The counting to read a text with again, if a reading has shown that its writer had another. */
export function nextCounting(
  text: Uint8Array,
  counting: Counting,
  numbering: ValuesByNumber,
  hasFailed: boolean,
): Counting | undefined {
  if (counting === 'none' || !numbering.hasPayloads) return undefined;
  const hadBadReference = numbering.hadBadReference();
  if (!hadBadReference && !hasFailed && !numbering.hasUnreadOuterReference) return undefined;
  const outline = outlineOf(text);
  if (!outline) return undefined;

  const fitsVisible = fitsVisibleCounting(outline);
  const isMiscounted = hadBadReference || (hasFailed && !fitsVisible);
  const mayBeVisible = counting === 'read' && numbering.hasUnreadValues && fitsVisible;
  if (mayBeVisible && (isMiscounted || numbering.hasUnreadOuterReference)) return 'visible';
  return isMiscounted && fitsNoCounting(outline) ? 'none' : undefined;
}

/** Whether PHP can have written every reference, if all values in payloads have numbers. */
export function fitsVisibleCounting({ values, references }: Outline): boolean {
  // After an opaque payload, any number is possible.
  const opaque = values.findIndex((value) => value.isOpaque);
  const known = opaque < 0 ? Infinity : opaque + 1;
  return references.every((one) => one.number > known || phpCouldWrite(one, values));
}

/** Whether 0.1.0 can have written every reference. */
function fitsNoCounting({ values, references }: Outline): boolean {
  const outer = [...values.keys()].filter((index) => values[index].nesting === 0);
  return references.every(({ type, number, nesting, after }) => {
    const index = outer[number - 1];
    const kind = type === 'r' ? 'object' : 'array';
    // Payloads were copied as they stood, whatever references they held.
    return nesting > 0 || (index < after && values[index].kind === kind);
  });
}

function phpCouldWrite({ type, number, after }: Reference, values: OutlinedValue[]): boolean {
  if (number < 1 || number > after) return false;
  const { kind, nesting, isArgument } = values[number - 1];
  if (kind === 'object') return true;
  // `serialize()` takes its argument by value, so no variable is a reference to that.
  return type === 'R' && !(isArgument && nesting > 0);
}
