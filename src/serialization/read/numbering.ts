import type { Outline, Reference, Slot } from '../outline.js';

/**
 * Whether a text's references were numbered without the values in its payloads, as spl-ts 0.1.0 did.
 * That is certain when PHP cannot have written them, and that release can.
 */
export function skipsPayloads(outline: Outline): boolean {
  const { slots, references } = outline;
  // After an opaque payload, any number is possible in PHP.
  const opaque = slots.findIndex((slot) => slot.isOpaque);
  const known = opaque < 0 ? Infinity : opaque + 1;
  const isPossible = (one: Reference) => one.number > known || phpCouldWrite(one, slots);
  return !references.every(isPossible) && maySkipPayloads(outline);
}

/** Whether every reference has a target if the values in payloads are not counted. */
export function maySkipPayloads({ slots, references }: Outline): boolean {
  const outer = [...slots.keys()].filter((index) => slots[index].nesting === 0);
  return references.every(({ type, number, nesting, after }) => {
    const index = outer[number - 1];
    const kind = type === 'r' ? 'object' : 'array';
    // Payloads were copied as they stood, whatever references they held.
    return nesting > 0 || (index < after && slots[index].kind === kind);
  });
}

function phpCouldWrite({ type, number, after }: Reference, slots: Slot[]): boolean {
  if (number < 1 || number > after) return false;
  const { kind, nesting, isArgument } = slots[number - 1];
  if (kind === 'object') return true;
  // `serialize()` takes its argument by value, so no variable is a reference to that.
  return type === 'R' && !(isArgument && nesting > 0);
}
