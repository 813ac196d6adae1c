// Turns measurements into Markdown. A line of a table is an array of cells, with its title first.
import { rows } from './rows/index.js';

/** The heading of the measurement that every row has. */
export const MAIN = '100,000';

export function table(header, lines) {
  return [header, header.map(() => '---'), ...lines]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

export const figure = (number) =>
  number === undefined ? '' : number.toLocaleString('en', { maximumSignificantDigits: 3 });

/** A row's line of ratios. `results` has a measurement under some of the headings. */
export function ratioLine(name, results, headings) {
  const cells = headings.map((heading) => results[heading]?.ratio.toFixed(2) ?? '');
  return [rows[name].title, ...cells];
}

/** A row's line of times, from one measurement. */
export function timeLine(name, { times }) {
  const { 'spl-ts': ours, PHP, ...peers } = times;
  const others = Object.entries(peers).map(([peer, time]) => `${peer} ${figure(time)}`);
  return [rows[name].title, figure(ours), others.join(', '), figure(PHP)];
}

/** The sweep's table, under a sentence that gives its worst cell. */
export function sweepReport(headings, lines) {
  const worst = lines
    .flatMap(([title, ...cells]) => cells.map((cell, i) => ({ title, way: headings[i], cell })))
    .filter(({ cell }) => cell !== '')
    .reduce((a, b) => (Number(a.cell) <= Number(b.cell) ? a : b));
  const sentence = `The worst cell is ${worst.cell}, for ${worst.title} in the ${worst.way} column.`;
  return `${sentence}\n\n${table(['source', ...headings], lines)}`;
}

/** A line for each item that has one, in the items' order. A fresh line replaces an old one. */
export function merged(items, old, fresh) {
  const byTitle = new Map([...old, ...fresh].map((line) => [line[0], line]));
  return Object.values(items)
    .map(({ title }) => byTitle.get(title))
    .filter(Boolean);
}
