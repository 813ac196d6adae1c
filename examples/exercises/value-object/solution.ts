/** The greatest common divisor: gcd(6, 8) is 2. */
export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

export class Fraction {
  readonly top: number;
  readonly bottom: number;

  constructor(top: number, bottom: number) {
    if (bottom === 0) throw new RangeError('The bottom cannot be 0');
    const divisor = gcd(top, bottom);
    this.top = top / divisor;
    this.bottom = bottom / divisor;
    Object.freeze(this);
  }

  equals(other: Fraction): boolean {
    return this.top === other.top && this.bottom === other.bottom;
  }

  plus(other: Fraction): Fraction {
    return new Fraction(
      this.top * other.bottom + other.top * this.bottom,
      this.bottom * other.bottom,
    );
  }
}
