import type { UncountedPayloads } from '../format.js';
import { remember } from '../origin.js';

/** The length of the shortest text of an object, `E:3:"A:B";`. */
const SHORTEST_OBJECT = 10;

/** A payload that may hide any number of values, which would come from a slot on. */
interface Doubt {
  object: object;
  className: string;
  length: number;
  from: number;
}

/** Holds the places of a payload's values, which are built only if something refers to one. */
export class Unread {
  constructor(readonly read: () => void) {}
}

/** The values that `r:` and `R:` refer to. A text shares them with the payloads in it. */
export class Slots {
  readonly values: unknown[] = [];
  /** The arrays that have been referred to as lists, and whether each then turned out to have keys. */
  referenced: Map<number, boolean> | undefined;
  /** Whether a class has read values that its opaque payload hid. */
  hadHiddenValues = false;
  /** Whether a reference has had no target. */
  hadBadReference = false;
  /** In the order of the text. The first `#cleared` of them have proved to hide nothing. */
  readonly doubts: Doubt[] = [];
  /** How many payloads are being read, one within another. */
  nesting = 0;
  #isSettled: boolean;
  #cleared = 0;

  constructor(public uncounted: UncountedPayloads | undefined) {
    this.#isSettled = uncounted === 'all';
  }

  /** Decides, the first time that it matters, whether the values in payloads have numbers. */
  settle(skipsPayloads: () => boolean): void {
    if (!this.#isSettled && skipsPayloads()) this.uncounted = 'all';
    this.#isSettled = true;
  }

  addDoubt(doubt: Doubt): void {
    const isKnown = (this.doubts.at(-1)?.from ?? -1) >= doubt.from;
    if (!this.uncounted && !isKnown) this.doubts.push(doubt);
  }

  /** Forgets what was found from a slot on, for a second reading. */
  rewindTo(slot: number): void {
    while ((this.doubts.at(-1)?.from ?? -1) > slot) this.doubts.pop();
    this.#cleared = Math.min(this.#cleared, this.doubts.length);
  }

  /** The payload, if any, that makes it impossible to tell which value a reference means. */
  doubtAbout(slot: number, type: string): Doubt | undefined {
    const doubt = this.doubts.at(this.#cleared);
    if (!doubt || slot < doubt.from) return undefined;
    // Hidden values would shift the target to an earlier value, or into the payload. If none of
    // those can be the target, there are no hidden values.
    if (doubt.length >= SHORTEST_OBJECT || this.nesting) return doubt;
    const canBeTarget = (value: unknown) =>
      type === 'R' || (Object(value) === value && !isArray(value));
    if (this.values.slice(doubt.from, slot).some(canBeTarget)) return doubt;
    remember(doubt.object, { hidesNothing: true });
    this.#cleared++;
    return undefined;
  }
}

function isArray(value: unknown): boolean {
  return Array.isArray(value) || value instanceof Map;
}
