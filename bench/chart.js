// The chart has no `viewBox`, and its horizontal places are percentages. So it fills any width,
// from a phone's to a desk's, while its text keeps one size.

/** The ratios that the scale spans. A bar beyond them stops at the edge, and its label is exact. */
const [LEAST, GREATEST] = [0.25, 16];
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16];
const LINE = 16;
const BAR = 12;

const STYLE = `<style>
svg { --paper: #fff; --ink: #222; --rule: #d4d4d8; font: 12px Arial, Helvetica, sans-serif }
@media (min-width: 480px) { svg { font-size: 14px } }
@media (prefers-color-scheme: dark) { svg { --paper: #1b1b1f; --ink: #dfdfd6; --rule: #46464d } }
.paper { fill: var(--paper) }
text { fill: var(--ink) }
line { stroke: var(--rule) }
</style>`;

function x(ratio) {
  const doublings = Math.log2(Math.min(Math.max(ratio, LEAST), GREATEST) / LEAST);
  return 7 + (80 * doublings) / Math.log2(GREATEST / LEAST);
}

const percent = (number) => `${Number(number.toFixed(2))}%`;
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Each part of the chart has a `height`, and the `svg` that draws it down from 0. */
function paragraph(text) {
  // A line of 48 characters fits a phone.
  const lines = text.replaceAll('`', '').match(/\S.{0,47}(?=\s|$)|\S+/g);
  const draw = (line, i) => `<text x="4" y="${12 + i * LINE}">${escaped(line)}</text>`;
  return { height: lines.length * LINE, svg: lines.map(draw).join('') };
}

function scale() {
  const draw = (tick) =>
    `<text x="${percent(x(tick))}" y="20" text-anchor="middle">${tick}×</text>`;
  return { height: 34, svg: TICKS.map(draw).join('') };
}

function bar(ratio) {
  const [left, right] = [x(Math.min(ratio, 1)), x(Math.max(ratio, 1))];
  const colour = ratio >= 1 ? '#3b7dd8' : '#d9822b';
  return {
    height: BAR + 10,
    svg:
      `<line x1="${percent(x(LEAST))}" x2="${percent(x(1))}" y1="${BAR / 2}" y2="${BAR / 2}"/>` +
      `<line x1="${percent(x(1))}" x2="${percent(x(1))}" y2="${BAR}"/>` +
      `<rect x="${percent(left)}" width="${percent(right - left)}" height="${BAR}" fill="${colour}"/>` +
      `<text x="${percent(right)}" dx="5" y="11" font-weight="bold">${ratio.toFixed(2)}</text>`,
  };
}

/** A bar for each `{ title, ratio }`, on a logarithmic scale, going left from 1 where we lose. */
export function chart(results) {
  const parts = [
    paragraph("The fastest peer's time divided by ours."),
    paragraph('Blue is faster than the peer, and orange slower.'),
    scale(),
    ...results.flatMap(({ title, ratio }) => [paragraph(title), bar(ratio)]),
    scale(),
  ];
  let top = 4;
  const groups = [];
  for (const { height, svg } of parts) {
    groups.push(`<g transform="translate(0 ${top})">${svg}</g>`);
    top += height;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="100%" height="${top}">
${STYLE}
<rect class="paper" width="100%" height="100%"/>
${groups.join('\n')}
</svg>\n`;
}
