import { show } from './show.js';

const isRecord = (value) => typeof value === 'object' && value !== null;

/** A Map's entries, the numbered values of another collection, or an object's fields. */
function entriesOf(data) {
  if (data instanceof Map) return Array.from(data, ([key, value]) => [show(key), value]);
  if (data instanceof Set) return Object.entries([...data]);
  // The library's containers are read through `toJSON`, because a loop could use one up.
  return Object.entries(data.count && data.toJSON ? data.toJSON() : data);
}

/** What `console.table` prints, or nothing if `data` has no rows. */
export function tableOf(data, columns) {
  const entries = isRecord(data) ? entriesOf(data) : [];
  if (!entries.length) return undefined;

  const records = entries.map(([, row]) => row).filter(isRecord);
  const fields = columns ?? [...new Set(records.flatMap(Object.keys))];
  const hasValues = records.length < entries.length;
  const cell = (row, field) =>
    isRecord(row) && field in row ? show(row[field], { depth: 1 }) : '';
  const head = ['(index)', ...fields.map(String), ...(hasValues ? ['Values'] : [])];
  const body = entries.map(([index, row]) => [
    index,
    ...fields.map((field) => cell(row, field)),
    isRecord(row) ? '' : show(row),
  ]);

  const widths = head.map((title, i) =>
    body.reduce((width, cells) => Math.max(width, cells[i].length), title.length),
  );
  const line = (cells) => `│ ${widths.map((width, i) => cells[i].padEnd(width)).join(' │ ')} │`;
  const rule = (left, middle, right) =>
    left + widths.map((width) => '─'.repeat(width + 2)).join(middle) + right;
  return [rule(...'┌┬┐'), line(head), rule(...'├┼┤'), ...body.map(line), rule(...'└┴┘')].join('\n');
}
