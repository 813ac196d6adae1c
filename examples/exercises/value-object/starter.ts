// Make Fraction a value object. Assume whole numbers, with no negative ones.
//
// 1. The constructor stores the fraction in lowest terms, so that 2/4 has the
//    top 1 and the bottom 2. It throws a RangeError if the bottom is 0.
// 2. equals compares by value.
// 3. plus returns the sum as a new Fraction.
// 4. A fraction cannot be changed, even at run time.

/** The greatest common divisor: gcd(6, 8) is 2. */
export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

export class Fraction {
  top: number;
  bottom: number;

  constructor(top: number, bottom: number) {
    // Your code goes here.
    this.top = top;
    this.bottom = bottom;
  }

  equals(other: Fraction): boolean {
    return this === other; // Your code goes here.
  }

  plus(_other: Fraction): Fraction {
    return this; // Your code goes here.
  }
}
