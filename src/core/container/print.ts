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

/** An object's class, a `detail` in brackets, and then `body`, to which its public fields are added. */
export function print(
  object: object,
  detail: string | number | undefined,
  body: object,
  [depth, options, formatter]: InspectArguments,
): string {
  const title = object.constructor.name + (detail === undefined ? '' : `(${detail})`);
  const inspect = formatter ?? options?.inspect;
  if (!inspect || printing.has(object)) return `${title} [${body.constructor.name}]`;

  for (const [name, value] of Object.entries(object)) {
    if (!(name in body)) Reflect.set(body, name, value);
  }
  printing.add(object);
  try {
    return `${title} ${inspect(body, { ...options, depth })}`;
  } finally {
    printing.delete(object);
  }
}

/** Like {@link print}, for keys and values. A Map's own title would only repeat ours, so it goes. */
export function printMap(
  object: object,
  size: number,
  body: Map<unknown, unknown>,
  given: InspectArguments,
): string {
  return print(object, size, body, given).replace(/\) Map(\(\d+\))? ?/, ') ');
}
