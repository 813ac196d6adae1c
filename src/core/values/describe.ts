/** A short name for a value in an error message. It calls none of the value's own methods. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (Object(value) !== value) return String(value);
  return `[${(value as object).constructor?.name || 'Object'}]`;
}

/** The error for a value that is not of the kind wanted: `Index must be an integer, got 1.5`. */
export function wrongType(subject: string, kind: string, value: unknown): TypeError {
  return new TypeError(`${subject} must be ${kind}, got ${describe(value)}`);
}
