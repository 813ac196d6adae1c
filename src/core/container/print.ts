/** The method that `console.log` looks for in Node, Deno and Bun, as do Vitest and Chai. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

type Inspect = (value: unknown, options: object) => string;

/** What an {@link INSPECT} method is given. Some tools put the formatter among the options. */
export type InspectArguments = [
  depth?: number | null,
  options?: { inspect?: Inspect },
  inspect?: Inspect,
];

/** The objects being printed right now. A container may hold itself. */
const printing = new Set<object>();

/** An object's class, then a `detail` in brackets, then what it `holds`. */
export function print(
  object: object,
  detail: string | number | undefined,
  holds: object,
  [depth, options, inspect = options?.inspect]: InspectArguments,
): string {
  const title = object.constructor.name + (detail === undefined ? '' : `(${detail})`);
  if (!inspect || printing.has(object)) return `${title} [${holds.constructor.name}]`;
  printing.add(object);
  try {
    // A Map's own title would only repeat ours.
    return `${title} ${inspect(holds, { ...options, depth }).replace(/^Map(\(\d+\))? ?/, '')}`;
  } finally {
    printing.delete(object);
  }
}
