// How test tools get to see what is in an object whose state is `#private`.

/** The key under which an object shows its contents, whatever its history or inner layout. */
export const CONTENTS: unique symbol = Symbol('contents');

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
}

/** What Jest and Vitest give a custom equality tester as `this`. */
interface Tool {
  equals(a: unknown, b: unknown, testers: unknown): boolean;
}

/** The pairs being compared right now. A container may hold itself. */
const comparing: [object, object][] = [];

function hasContents(value: unknown): value is { [CONTENTS]: unknown; size?: number } {
  return value instanceof Object && CONTENTS in value;
}

function partsOf(object: { [CONTENTS]: unknown }): unknown[] {
  return [object[CONTENTS], Object.fromEntries(Object.entries(object))];
}

function compareContents(
  this: Tool,
  a: unknown,
  b: unknown,
  testers: unknown,
): boolean | undefined {
  if (!hasContents(a) || !hasContents(b)) return undefined;
  if (comparing.some(([x, y]) => x === a && y === b)) return true;
  comparing.push([a, b]);
  try {
    // Jest overlooks an `undefined` at the end of an array, so the sizes are compared first.
    if (a.constructor !== b.constructor || a.size !== b.size) return false;
    if (!this.equals(partsOf(a), partsOf(b), testers)) return false;
    // For what has no size, such as an open file, the tool goes on with its own comparison.
    return a.size === undefined ? undefined : true;
  } finally {
    comparing.pop();
  }
}

// Jest and Vitest compare iterables by looping, which misses keys, priorities and infos, and Vitest
// then looks at no symbol. Both keep their custom testers here; elsewhere this does nothing.
Reflect.get(globalThis, Symbol.for('$$jest-matchers-object'))?.customEqualityTesters?.push(
  compareContents,
);
