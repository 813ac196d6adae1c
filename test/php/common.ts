// The twin of drivers/common.php.

export class Token {
  constructor(id) {
    this.id = id;
  }
}

export function plain(value) {
  if (value instanceof Token) return `token ${value.id}`;
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (Array.isArray(value)) return Array.from(value, plain);
  if (!(value instanceof Map) && value.constructor !== Object) return 'object';

  const entries = value instanceof Map ? [...value] : Object.entries(value);
  if (entries.every(([key], position) => key === position)) return entries.map(([, v]) => plain(v));
  return { entries: entries.map(([key, item]) => [key, plain(item)]) };
}

export function outcome(call) {
  try {
    return plain(call());
  } catch (error) {
    return { throws: error.name };
  }
}

export function pairs(source) {
  const found = [];
  for (const pair of source.entries()) if (found.push(pair) === 30) break;
  return found;
}

const calls = [];

export const Log = {
  add: (call) => void calls.push(call),
  take: () => calls.splice(0).join(' '),
};
