import { ValueError } from '../../exceptions/value-error.js';
import { checkChoice, type UncountedPayloads } from '../format.js';
import { outlineOf } from '../outline.js';
import type { SerializeOptions } from '../serialize.js';
import { Copies } from './copies.js';

let hookNumbering: NumbersByValue | undefined;

/** Runs an action with `numbering` as that of the `serialize()` calls that it makes. */
export function withNumbering<T>(
  numbering: NumbersByValue | undefined,
  action: (outer?: NumbersByValue) => T,
): T {
  const outer = hookNumbering;
  hookNumbering = numbering;
  try {
    return action(outer);
  } finally {
    hookNumbering = outer;
  }
}

/** A payload that was written as it stood, and the number of its object. */
interface Verbatim {
  className: string;
  text: string | Uint8Array;
  number: number;
  /** Whether it is known to hold no values but those that can be seen. */
  hidesNothing: boolean;
}

/** The numbers by which `r:` and `R:` refer to values. A text shares them with its payloads. */
export class NumbersByValue {
  /** How many values have been written, but for those in verbatim payloads. */
  count = 0;
  /** By object, or by name for an enum case. */
  readonly objects = new Map<object | string, number>();
  readonly arrays = new Map<object, number>();
  /** The objects whose `serialize()` method returned `null`. */
  readonly nulls = new Set<object>();
  /** Present if repeated arrays are copied. */
  readonly copies: Copies | undefined;
  readonly uncounted: UncountedPayloads | undefined;
  readonly #verbatim: Verbatim[] = [];
  /** For each verbatim payload that has been outlined, the values in it and in those before it. */
  readonly #totals: number[] = [];

  constructor(options: SerializeOptions | undefined) {
    const { sharedArrays, uncountedPayloads } = options ?? {};
    this.uncounted = checkChoice('uncountedPayloads', uncountedPayloads, 'opaque', 'all');
    if (checkChoice('sharedArrays', sharedArrays, 'reference', 'copy') === 'copy')
      this.copies = new Copies();
  }

  /** The numbering of a `serialize()` call within a payload: this one, unless payloads do not count. */
  forPayload(options: SerializeOptions | undefined): NumbersByValue {
    return this.uncounted === 'all'
      ? new NumbersByValue({ ...options, uncountedPayloads: 'all' })
      : this;
  }

  /** Notes a payload whose values were not written one by one. Only a reference has them counted. */
  addVerbatim(className: string, text: string | Uint8Array, hidesNothing: boolean): void {
    if (this.uncounted !== 'all')
      this.#verbatim.push({ className, text, number: this.count, hidesNothing });
  }

  /**
   * PHP's number for a value: its number here, plus the values in verbatim payloads before it.
   *
   * @throws ValueError if one of those cannot be counted.
   */
  inPhp(number: number): number {
    const before = this.#payloadsBefore(number);
    const totals = this.#totals;
    while (totals.length < before)
      totals.push((totals.at(-1) ?? 0) + this.#valuesIn(this.#verbatim[totals.length]));
    return before ? number + totals[before - 1] : number;
  }

  #payloadsBefore(number: number): number {
    let low = 0;
    for (let high = this.#verbatim.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.#verbatim[middle].number < number) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #valuesIn({ className, text, hidesNothing }: Verbatim): number {
    const outline = outlineOf(text);
    const cannot = `Cannot refer to a value that follows the payload of ${className}`;
    if (outline?.references.length) {
      throw new ValueError(
        `${cannot}, whose own references count the values of another text: ` +
          `pass { uncountedPayloads: 'all' } here and to unserialize(), if it is not for PHP`,
      );
    }
    const isOpaque = !outline || outline.values.some((value) => value.isOpaque);
    if (isOpaque && !hidesNothing && !this.uncounted) {
      throw new ValueError(
        `${cannot}, which may hide values that PHP counts: ` +
          `pass { uncountedPayloads: 'opaque' } if it hides none`,
      );
    }
    return outline?.values.length ?? 0;
  }
}
