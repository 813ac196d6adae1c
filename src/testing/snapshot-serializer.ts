import { isHolder, layoutOf, type Holder } from './layout.js';

/** The settings of the tool's formatter that are used here. */
interface Format {
  indent: string;
  maxDepth: number;
  min: boolean;
  spacingInner: string;
  spacingOuter: string;
}

/** The tool's own way to print a value. `refs` are the objects that the value is inside. */
type Printer<F> = (
  value: unknown,
  format: F,
  indentation: string,
  depth: number,
  refs: unknown[],
) => string;

function serialize<F extends Format>(
  value: unknown,
  format: F,
  indentation: string,
  depth: number,
  refs: unknown[],
  printer: Printer<F>,
): string {
  const holder = value as Holder;
  const name = holder.constructor.name || 'Object';
  if (refs.includes(holder)) return '[Circular]';
  if (depth >= format.maxDepth) return `[${name}]`;

  const inside = [...refs, holder];
  const deeper = indentation + format.indent;
  const print = (part: unknown, at = deeper) => printer(part, format, at, depth + 1, inside);
  const fields = Object.keys(holder)
    .sort()
    .map((key) => `${print(key)}: ${print(Reflect.get(holder, key))}`);

  const block = (elements: string[]) => {
    const lines = [...elements, ...fields].map((line) => deeper + line);
    if (!lines.length) return '';
    const end = (format.min ? '' : ',') + format.spacingOuter + indentation;
    return format.spacingOuter + lines.join(`,${format.spacingInner}`) + end;
  };

  const layout = layoutOf(holder);
  if ('pairs' in layout) {
    return `${name} {${block(layout.pairs.map(([key, item]) => `${print(key)} => ${print(item)}`))}}`;
  }
  if ('runs' in layout) {
    // Ties go in the order of their text, so that it does not matter which of them came first.
    return `${name} [${block(layout.runs.flatMap((run) => run.map((item) => print(item)).sort()))}]`;
  }
  return `${name}(${print(layout.value, indentation)})${fields.length ? ` {${block([])}}` : ''}`;
}

/**
 * For `expect.addSnapshotSerializer` in Jest and Vitest. It shows a container's class, its elements
 * with their keys, priorities or infos, and its public fields. It also shows typed values and file
 * infos. It consumes nothing, and the same contents give the same text, whatever their history.
 *
 * @example
 * ```ts
 * import { snapshotSerializer } from 'spl-ts/testing';
 *
 * expect.addSnapshotSerializer(snapshotSerializer);
 * ```
 */
export const snapshotSerializer = {
  test: (value: unknown): boolean => isHolder(value),
  serialize,
};
