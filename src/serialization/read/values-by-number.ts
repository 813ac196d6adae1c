import { isObject } from '../../core/values/checks.js';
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

/**
 * The values that `r:` and `R:` refer to. A text shares them with the payloads in it. A value's
 * slot is its index here, which is its number less one.
 */
export class ValuesByNumber {
  readonly values: unknown[] = [];
  /** The arrays that have been referred to as lists, and whether each then turned out to have keys. */
  referenced: Map<number, boolean> | undefined;
  /** How many payloads are being read, one within another. */
  nesting = 0;
  hasPayloads = false;
  /** Whether a class has left values in its payload unread. */
  hasUnreadValues = false;
  /** Whether such a payload has a reference that makes no sense within it alone. */
  hasUnreadOuterReference = false;
  hadMissingTarget = false;
  /** The slots that PHP never refers to: that of an `r:`, or of an argument that is no object. */
  readonly nonTargets: number[] = [];
  /** The slots that have been referred to since the first payload. */
  readonly targets: number[] = [];
  /** In the order of the text. The first `#cleared` of them have proved to hide nothing. */
  readonly #doubts: Doubt[] = [];
  #cleared = 0;

  /** @param trustsOpaque Whether opaque payloads are known to hide no values. */
  constructor(private readonly trustsOpaque: boolean) {}

  /** Whether there has been a reference that PHP cannot have written with these numbers. */
  hadBadReference(): boolean {
    if (this.hadMissingTarget) return true;
    const targets = new Set(this.targets);
    return this.nonTargets.some((slot) => targets.has(slot));
  }

  addDoubt(doubt: Doubt): void {
    const isKnown = (this.#doubts.at(-1)?.from ?? -1) >= doubt.from;
    if (!this.trustsOpaque && !isKnown) this.#doubts.push(doubt);
  }

  /** Forgets what was found from a slot on, for a second reading. */
  rewindTo(slot: number): void {
    while ((this.#doubts.at(-1)?.from ?? -1) > slot) this.#doubts.pop();
    this.#cleared = Math.min(this.#cleared, this.#doubts.length);
  }

  /** The first payload, if any, that may hide values before a slot. */
  doubtBefore(slot: number): Doubt | undefined {
    const doubt = this.#doubts.at(this.#cleared);
    return doubt && doubt.from <= slot ? doubt : undefined;
  }

  /**
   * Whether a reference proves that a payload hides nothing. Hidden values would shift its target to
   * an earlier value, or into the payload, so it does if none of those can be the target.
   */
  disproves(doubt: Doubt, slot: number, type: string): boolean {
    if (doubt.length >= SHORTEST_OBJECT || this.nesting) return false;
    const canBeTarget = (value: unknown) => type === 'R' || (isObject(value) && !isArray(value));
    return !this.values.slice(doubt.from, slot).some(canBeTarget);
  }

  /** Records that the first payload in doubt hides nothing. */
  clearFirstDoubt(): void {
    remember(this.#doubts[this.#cleared++].object, { hidesNothing: true });
  }
}

function isArray(value: unknown): boolean {
  return Array.isArray(value) || value instanceof Map;
}
