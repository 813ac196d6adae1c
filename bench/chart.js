/** The ratios that the scale spans. A bar beyond them stops at the edge, and its label is exact. */
const [LEAST, GREATEST] = [0.25, 16];

const x = (ratio) => Math.round(540 + Math.log2(Math.min(Math.max(ratio, LEAST), GREATEST)) * 70);

function bar({ title, ratio }, i) {
  const y = 30 + i * 26;
  const [left, right] = [x(Math.min(ratio, 1)), x(Math.max(ratio, 1))];
  return `<text x="390" y="${y + 13}" text-anchor="end">${title.replaceAll('`', '')}</text>
<rect x="${left}" y="${y}" width="${right - left}" height="18" fill="${ratio >= 1 ? '#3b7dd8' : '#d9822b'}"/>
<text x="${right + 6}" y="${y + 13}">${ratio.toFixed(2)}</text>`;
}

/** A bar for each `{ title, ratio }`, on a logarithmic scale, going left from 1 where we lose. */
export function chart(results) {
  const height = results.length * 26 + 56;
  const grid = [0.25, 0.5, 1, 2, 4, 8, 16].map(
    (ratio) =>
      `<path d="M${x(ratio)} 24V${height - 26}" stroke="#ddd"/><text x="${x(ratio)}" y="17" text-anchor="middle">${ratio}×</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 870 ${height}" font-family="sans-serif" font-size="12" fill="#222">
<rect width="870" height="${height}" fill="#fff"/>
${[...grid, ...results.map(bar)].join('\n')}
<text x="860" y="${height - 8}" text-anchor="end">The fastest peer's time divided by ours. Blue is faster than the peer, and orange slower.</text>
</svg>\n`;
}
