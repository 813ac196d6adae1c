/** The first name that comes twice. Unnamed columns do not count. */
export function repeatedName(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  for (const name of names) {
    if (name && seen.has(name)) return name;
    seen.add(name);
  }
  return undefined;
}

/** Numbers each repeat: `a`, `a_2`, `a_3`. So unnamed columns are `''`, `_2`, `_3`. */
export function numbered(names: readonly string[]): string[] {
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name}_${count}`)) count++;
    counts.set(name, count);
    return count > 1 ? `${name}_${count}` : name;
  });
}
