import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { rows } from './rows/index.js';

const docs = new URL('../docs/', import.meta.url);

export function table(header, body) {
  return [header, header.map(() => '---'), ...body]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

export const figure = (number) =>
  number === undefined ? '' : Number(number.toPrecision(3)).toLocaleString('en');

/** The table of ratios. `results` has, for each row, a measurement under each heading. */
export function ratios(results) {
  const headings = [...new Set(Object.values(results).flatMap(Object.keys))];
  const cell = (name, heading) => {
    const ratio = results[name][heading]?.ratio;
    const misses = heading === '100,000' && ratio < rows[name].target;
    return ratio ? ratio.toFixed(2) + (misses ? ' (missed)' : '') : '';
  };
  return table(
    ['work', 'target', ...headings],
    Object.keys(results).map((name) => [
      rows[name].title,
      rows[name].target,
      ...headings.map((one) => cell(name, one)),
    ]),
  );
}

/** The table of times, under one heading. */
export function times(results, heading) {
  const line = ([name, { [heading]: result }]) => {
    const { 'spl-ts': ours, PHP, ...peers } = result.times;
    const others = Object.entries(peers).map(([peer, time]) => `${peer} ${figure(time)}`);
    return [rows[name].title, figure(ours), others.join(', '), figure(PHP)];
  };
  return table(['work', 'spl-ts', 'peers', 'native PHP'], Object.entries(results).map(line));
}

/** A bar for each row, on a logarithmic scale, going left from 1 where we lose. */
function chart(results) {
  const x = (ratio) => Math.round(470 + Math.log2(ratio) * 80);
  const height = Object.keys(results).length * 26 + 56;
  const bars = Object.entries(results).map(
    (
      [
        name,
        {
          '100,000': { ratio },
        },
      ],
      i,
    ) => {
      const y = 30 + i * 26;
      const [left, right] = [x(Math.min(ratio, 1)), x(Math.max(ratio, 1))];
      const { title, target } = rows[name];
      return `<text x="350" y="${y + 13}" text-anchor="end">${title.replaceAll('`', '')}</text>
<rect x="${left}" y="${y}" width="${right - left}" height="18" fill="${ratio >= target ? '#3b7dd8' : '#d9822b'}"/>
<path d="M${x(target)} ${y - 2}v22" stroke="#222" stroke-width="2"/>
<text x="${Math.max(right, x(target)) + 6}" y="${y + 13}">${ratio.toFixed(2)}</text>`;
    },
  );
  const grid = [0.5, 1, 2, 4, 8].map(
    (ratio) =>
      `<path d="M${x(ratio)} 24V${height - 26}" stroke="#ddd"/><text x="${x(ratio)}" y="17" text-anchor="middle">${ratio}×</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 780 ${height}" font-family="sans-serif" font-size="12" fill="#222">
<rect width="780" height="${height}" fill="#fff"/>
${[...grid, ...bars].join('\n')}
<text x="770" y="${height - 8}" text-anchor="end">The fastest peer's time divided by ours. A tick marks the target; orange misses it.</text>
</svg>\n`;
}

/** Puts each section between its two markers in the manual's page, and draws the chart. */
export async function publish(sections, results) {
  const page = new URL('performance.md', docs);
  let text = readFileSync(page, 'utf8');
  for (const [name, content] of Object.entries(sections)) {
    text = text.replace(
      new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`),
      (_, start, end) => `${start}\n\n${content}\n\n${end}`,
    );
  }
  writeFileSync(page, await format(text, { ...(await resolveConfig(page)), parser: 'markdown' }));
  writeFileSync(new URL('performance.svg', docs), chart(results));
}
