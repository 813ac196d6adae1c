// How test tools get to see what is in an object whose state is `#private`.

import { isSet } from '../values/realms.js';
import { pairOff } from './pair-off.js';

/**
 * The key under which an object shows its contents, whatever its history or inner layout. Every copy
 * of the library shares it, so that one tester serves them all.
 */
export const CONTENTS: unique symbol = Symbol.for('contents');

const ownContents: PropertyDescriptor & ThisType<object> = {
  enumerable: true,
  get() {
    return Reflect.get(Object.getPrototypeOf(this), CONTENTS, this);
  },
  // So that `Object.assign` can copy the other properties onto another instance.
  set() {},
};

/**
 * Makes the `CONTENTS` getter of an object's class its own, since tools compare own properties only.
 * A symbol key keeps it out of `Object.keys`, JSON and `serialize`.
 */
export function showContents(object: object): void {
  Object.defineProperty(object, CONTENTS, ownContents);
  // Jest makes its list after its `setupFiles` have run, and one of those may have loaded the library.
  joinLater?.();
}

/** What Jest and Vitest give a custom equality tester as `this`. */
export interface Tool {
  equals(a: unknown, b: unknown, testers: unknown): boolean;
}

/** Says whether two values are equal, or with `undefined` leaves that to the next tester. */
export type Tester = (
  this: Tool,
  a: unknown,
  b: unknown,
  testers: unknown[],
) => boolean | undefined;

/** The pairs being compared right now. A container may hold itself. */
const comparing: [object, object][] = [];

function hasContents(value: unknown): value is { [CONTENTS]: unknown; size?: number } {
  return CONTENTS in Object(value);
}

function partsOf(object: { [CONTENTS]: unknown }): unknown[] {
  return [object[CONTENTS], Object.fromEntries(Object.entries(object))];
}

/** A heap shows each run of ties as a `Set`. */
function haveSameTies(
  a: unknown,
  b: unknown,
  equals: (x: unknown, y: unknown) => boolean,
): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return true;
  return a.every((part, i) => !isSet(part) || !isSet(b[i]) || pairOff(part, b[i], equals));
}

/** Compares by class, contents and public fields. */
export const compareContents: Tester = function (a, b, testers) {
  if (!hasContents(a) || !hasContents(b)) return undefined;
  if (comparing.some(([x, y]) => x === a && y === b)) return true;
  comparing.push([a, b]);
  try {
    // Jest overlooks an `undefined` at the end of an array, so the sizes are compared first.
    if (a.constructor !== b.constructor || a.size !== b.size) return false;
    const equals = (x: unknown, y: unknown) => this.equals(x, y, testers);
    const [partsOfA, partsOfB] = [partsOf(a), partsOf(b)];
    if (!equals(partsOfA, partsOfB) || !haveSameTies(partsOfA[0], partsOfB[0], equals))
      return false;
    // For what has no size, such as an open file, the tool goes on with its own comparison.
    return a.size === undefined ? undefined : true;
  } finally {
    comparing.pop();
  }
};

/** The global under which Jest and Vitest keep their custom testers. */
const MATCHERS = Symbol.for('$$jest-matchers-object');

type Globals = { [MATCHERS]?: { customEqualityTesters?: Tester[] } };

/** The tool's testers, once they have been found. */
let toolTesters: Tester[] | undefined;

/** Set for as long as the tool's testers are still to be found. */
let joinLater: (() => void) | undefined;

/** Every copy of the library marks its tester with the key `CONTENTS`. */
const isOurs = hasContents;

/** The tool stops at the first answer, so this asks the user's later testers before it gives its own. */
const compareLast: Tester = function (a, b, testers) {
  if (!hasContents(a) || !hasContents(b)) return undefined;
  for (const tester of toolTesters!.slice(toolTesters!.indexOf(compareLast))) {
    if (isOurs(tester) || !testers.includes(tester)) continue;
    const answer = tester.call(this, a, b, testers);
    if (answer !== undefined) return answer;
  }
  return compareContents.call(this, a, b, testers);
};

/**
 * Jest and Vitest compare iterables by looping, which misses keys, priorities and infos, and Vitest
 * then looks at no symbol. So a tester joins their list. Elsewhere this does nothing.
 */
function joinTesters(): void {
  try {
    toolTesters = (globalThis as Globals)[MATCHERS]?.customEqualityTesters;
    joinLater = toolTesters ? undefined : joinTesters;
    if (toolTesters?.some(isOurs) === false)
      toolTesters.push(Object.assign(compareLast, { [CONTENTS]: true }));
  } catch {
    // The list is not public. If it cannot be joined, `spl-ts/testing` serves the official hook.
  }
}

try {
  // A bundler replaces `NODE_ENV`, and so leaves the tester out of a bundle for production.
  if (process.env.NODE_ENV !== 'production') joinTesters();
} catch {
  // Where there is no `process`, there is no Jest or Vitest either.
}
