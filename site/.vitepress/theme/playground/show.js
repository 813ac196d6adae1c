const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** A value as the console prints it. */
export function show(value, { depth = 2 } = {}) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || !value || value instanceof Error || value instanceof RegExp)
    return String(value);
  if (value instanceof Date) return value.toJSON();
  if (value[INSPECT]) return value[INSPECT](depth, {}, show);
  if (depth < 0) return '...';

  const inner = (part) => show(part, { depth: depth - 1 });
  if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;
  let parts = Object.entries(value).map(([key, part]) => `${key}: ${inner(part)}`);
  if (value instanceof Set) parts = [...value].map(inner);
  if (value instanceof Map) parts = [...value].map((pair) => pair.map(inner).join(' => '));
  const name = value.constructor?.name ?? 'Object';
  return `${name === 'Object' ? '' : `${name} `}{ ${parts.join(', ')} }`;
}
