// The plain JavaScript that a source is measured against. Each gives its `values`, `entries` and
// `keys` as iterables and, where a container could stand, `toArray` and `clone`.

export const asArray = (array) => ({
  values: () => array,
  entries: () => array.entries(),
  keys: () => array.keys(),
  toArray: () => array.slice(),
  clone: () => asArray(array.slice()),
});

export const asMap = (map) => ({
  values: () => map.values(),
  entries: () => map.entries(),
  keys: () => map.keys(),
  toArray: () => [...map.values()],
  clone: () => asMap(new Map(map)),
});

/** Reading a heap in order without consuming it is the job of sorting a copy. */
export const asSortedCopy = (array, order) => ({
  values: () => array.toSorted(order),
  entries: () => array.toSorted(order).entries(),
  keys: () => array.keys(),
  toArray: () => array.toSorted(order),
  clone: () => asSortedCopy(array.slice(), order),
});

export const asGenerators = (array) => ({
  *values() {
    for (let i = 0; i < array.length; i++) yield array[i];
  },
  *entries() {
    for (let i = 0; i < array.length; i++) yield [i, array[i]];
  },
  *keys() {
    for (let i = 0; i < array.length; i++) yield i;
  },
});

/** A recursive generator that gives `pick(key, leaf)` for each leaf of nested arrays. */
function* walk(branch, pick) {
  for (let i = 0; i < branch.length; i++) {
    if (Array.isArray(branch[i])) yield* walk(branch[i], pick);
    else yield pick(i, branch[i]);
  }
}

export const asRecursiveGenerators = (tree) => ({
  values: () => walk(tree, (_, leaf) => leaf),
  entries: () => walk(tree, (key, leaf) => [key, leaf]),
  keys: () => walk(tree, (key) => key),
});
