// Reads and writes the marked sections of the manual's two pages.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

const PAGES = ['performance', 'benchmarks'].map(
  (name) => new URL(`../docs/${name}.md`, import.meta.url),
);
const between = (name) => new RegExp(`(<!-- ${name} -->)([^]*?)(<!-- end -->)`);
const pageWith = (name) => PAGES.find((page) => between(name).test(readFileSync(page, 'utf8')));

/** The lines of a section's table, each as its cells. */
export function publishedLines(name) {
  const [, , content] = readFileSync(pageWith(name), 'utf8').match(between(name));
  return content
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2)
    .map((line) =>
      line
        .slice(1, -1)
        .split('|')
        .map((cell) => cell.trim()),
    );
}

/** Puts the content between the section's two markers. */
export async function publish(name, content) {
  const page = pageWith(name);
  const text = readFileSync(page, 'utf8').replace(
    between(name),
    (_, start, _old, end) => `${start}\n\n${content}\n\n${end}`,
  );
  writeFileSync(page, await format(text, { ...(await resolveConfig(page)), parser: 'markdown' }));
}

export function publishChart(svg) {
  writeFileSync(new URL('performance.svg', PAGES[0]), svg);
}
