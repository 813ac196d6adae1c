// A sample answer is an exercise's solution with a few edits. Each edit is a pair of the text, or
// the pattern, to find once, and the text to put in its place.

/** An answer that has to pass every check. */
export const right = (name, ...edits) => ({ name, edits });

/** An answer that has to fail the one check whose rule contains `rule`. It may fail others too. */
export const wrong = (name, rule, ...edits) => ({ name, rule, edits });

/** An edit that adds lines at the bottom of the file. */
export const below = (lines) => [/$/, `\n${lines}\n`];

/** An edit that replaces the whole class or function that `code` declares. */
export function rewrite(code) {
  const [declaration] = code.match(/\b(class|function\*?) \w+/);
  const name = declaration.split(' ')[1];
  return [
    new RegExp(`(abstract |async )?(class|function\\*?) ${name}\\b[^]*?\\n}\\n`),
    `${code}\n`,
  ];
}

export function applyEdits(source, edits) {
  return edits.reduce((text, [from, to]) => {
    const edited = text.replace(from, () => to);
    if (edited === text) throw new Error(`The solution has no ${from}`);
    return edited;
  }, source);
}
