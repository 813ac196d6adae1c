import * as spl from 'spl-ts';

/** The settings and the contents of an object, through methods that every release has. */
function contentsOf(value) {
  const { SplDoublyLinkedList, SplPriorityQueue, SplObjectStorage } = spl;
  if (value instanceof SplDoublyLinkedList) return [value.getIteratorMode(), ...value.toArray()];
  if (value instanceof SplPriorityQueue) {
    const flags = value.getExtractFlags();
    value.setExtractFlags(SplPriorityQueue.EXTR_BOTH);
    const entries = value.toArray();
    value.setExtractFlags(flags);
    return [flags, ...entries];
  }
  if (value instanceof SplObjectStorage) return value.toArray().map((key) => [key, value.get(key)]);
  if (value instanceof spl.SplHeap || value instanceof spl.SplFixedArray) return value.toArray();
  if (value instanceof spl.ArrayObject || value instanceof spl.ArrayIterator) {
    return [value.getFlags(), ...value.entries()];
  }
  if (value instanceof spl.SplType) return [value.value];
  if (value instanceof spl.SplFileInfo) return [value.getPathname()];
  if (value instanceof Date) return [value.getTime()];
  if (value instanceof Error) return [value.message];
  if (value instanceof Map || value instanceof Set || value instanceof Uint8Array)
    return [...value];
}

/**
 * A value on one line: its class, contents and fields. With `identity`, an object that occurs again is
 * `#n`. The fixtures hold these lines, so their form cannot change.
 */
export function describe(root, { identity = true } = {}) {
  const seen = [];
  const list = (values) => Array.from(values, visit).join(',');

  function visit(value) {
    if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
    if (typeof value === 'bigint') return `${value}n`;
    if (Object.is(value, -0)) return '-0';
    if (typeof value === 'function') return `function ${value.name}`;
    if (typeof value !== 'object' || value === null) return String(value);

    if (identity && seen.includes(value)) return `#${seen.indexOf(value)}`;
    seen.push(value);
    if (Array.isArray(value)) return `[${list(value)}]`;

    const name = value.constructor?.name ?? 'Object';
    const contents = contentsOf(value);
    const keys = value instanceof Uint8Array ? [] : Object.keys(value).sort();
    return [
      name === 'Object' ? '' : name,
      contents ? `(${list(contents)})` : '',
      contents && keys.length === 0 ? '' : `{${keys.map((key) => `${key}:${visit(value[key])}`)}}`,
    ].join('');
  }
  return visit(root);
}
