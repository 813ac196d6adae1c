/** A float as PHP writes it. From `large` up, and below 0.0001, it has an exponent. */
export function floatText(value: number, large = 1e17): string {
  const size = Math.abs(value);
  if (size >= 1e-4 && size < large) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0' : '0';
  if (!Number.isFinite(value)) return value > 0 ? 'INF' : value < 0 ? '-INF' : 'NAN';
  const [digits, exponent] = value.toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}E${exponent}`;
}
