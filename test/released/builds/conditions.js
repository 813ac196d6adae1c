/** Each path of conditions that leads to code in a package's `exports`, such as `require node default`. */
export function conditionsIn(exports) {
  const pathsIn = (target, path) =>
    typeof target === 'string'
      ? [path.join(' ')]
      : Object.entries(target).flatMap(([name, inner]) => pathsIn(inner, [...path, name]));
  const paths = Object.values(exports).flatMap((target) => pathsIn(target, []));
  return [...new Set(paths)].filter((path) => path && !/\btypes\b/.test(path));
}

/** The file that a tool with these conditions takes for one entry of `exports`. */
export function fileFor(target, conditions) {
  if (typeof target !== 'object' || target === null) return target;
  return Object.entries(target)
    .filter(([name]) => name === 'default' || conditions.includes(name))
    .map(([, inner]) => fileFor(inner, conditions))
    .find((file) => file !== undefined);
}
