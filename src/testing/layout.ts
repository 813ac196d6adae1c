// How a container's contents are arranged. It goes by shared symbols and never by `instanceof`,
// since a test that resets its modules makes containers with another copy of the library.

import { CONTENTS } from '../core/container/contents.js';
import { INSPECT, type InspectArguments } from '../core/container/print.js';
import { isMap, isSet } from '../core/values/realms.js';

/** A container, a typed value or a file info. */
export interface Holder {
  [CONTENTS]: unknown;
  [INSPECT](...given: InspectArguments): string;
}

export type Layout =
  | { value: unknown }
  | { pairs: [key: unknown, value: unknown][] }
  /** The elements in order. A run of several is a heap's ties, whose order is an accident. */
  | { runs: unknown[][] };

export function isHolder(value: unknown): value is Holder {
  return Object.hasOwn(Object(value), CONTENTS) && INSPECT in (value as object);
}

export function layoutOf(holder: Holder): Layout {
  const contents = holder[CONTENTS];
  const stock = stockPrototypeOf(holder);
  if (!stock || !Array.isArray(contents)) return { value: contents };

  const body = bodyOf(holder, stock);
  if (isMap(body)) return { pairs: contents };

  // A heap gathers its ties in a Set of `[element, count]`, but an element may be a Set too.
  const elements = new Set(body as unknown[]);
  const areTies = (part: unknown): part is Set<unknown[]> => isSet(part) && !elements.has(part);
  return { runs: contents.map((part) => (areTies(part) ? [...part].map(([tie]) => tie) : [part])) };
}

/** The library's class that works the contents out, below any subclass. A typed value has none. */
function stockPrototypeOf(object: object): Holder | null {
  const parent = Object.getPrototypeOf(object);
  return !parent || Object.hasOwn(parent, CONTENTS) ? parent : stockPrototypeOf(parent);
}

/** What a container hands to a console's formatter: a `Map` if it has keys or infos, or an array. */
function bodyOf(container: Holder, stock: Holder): unknown {
  let body: unknown;
  stock[INSPECT].call(container, null, {}, (given) => {
    body = given;
    return '';
  });
  return body;
}
