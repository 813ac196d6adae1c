import { inspect } from 'node-inspect-extracted';

const isRecord = (value) => typeof value === 'object' && value !== null;

/** A value on one line. As in Node, an object with more than two keys is only named. */
function cellOf(value) {
  const isLarge = isRecord(value) && !Array.isArray(value) && Object.keys(value).length > 2;
  return inspect(value, { depth: isLarge ? -1 : 0, maxArrayLength: 3, breakLength: Infinity });
}

function recordRows(data, columns) {
  const entries = Object.entries(data);
  const records = entries.map(([, row]) => row).filter(isRecord);
  const fields = columns ?? [...new Set(records.flatMap(Object.keys))];
  const hasValues = records.length < entries.length;
  const cell = (row, field) => (isRecord(row) && field in row ? cellOf(row[field]) : '');
  return [
    ['(index)', ...fields.map(String), ...(hasValues ? ['Values'] : [])],
    ...entries.map(([index, row]) => [
      index,
      ...fields.map((field) => cell(row, field)),
      isRecord(row) ? '' : cellOf(row),
    ]),
  ];
}

/** The heading, and then the body. */
function rowsOf(data, columns) {
  const numbered = (head, rows) => [
    ['(iteration index)', ...head],
    ...rows.map((values, i) => [String(i), ...values.map(cellOf)]),
  ];
  if (data instanceof Map) return numbered(['Key', 'Values'], [...data]);
  if (data instanceof Set)
    return numbered(
      ['Values'],
      Array.from(data, (value) => [value]),
    );
  // The library's containers are read through `toJSON`, because a loop could use one up.
  return recordRows(data.count && data.toJSON ? data.toJSON() : data, columns);
}

/** What `console.table` prints, or nothing if `data` has no rows. */
export function tableOf(data, columns) {
  const [head, ...body] = isRecord(data) ? rowsOf(data, columns) : [];
  if (!body.length) return undefined;

  const widths = head.map((title, i) =>
    body.reduce((width, cells) => Math.max(width, cells[i].length), title.length),
  );
  const line = (cells) => `│ ${widths.map((width, i) => cells[i].padEnd(width)).join(' │ ')} │`;
  const rule = (left, middle, right) =>
    left + widths.map((width) => '─'.repeat(width + 2)).join(middle) + right;
  return [rule(...'┌┬┐'), line(head), rule(...'├┼┤'), ...body.map(line), rule(...'└┴┘')].join('\n');
}
