import { show } from './show.js';
import { tableOf } from './table.js';

/** The methods of a console that passes its text to `write`. */
export function consoleFor(write) {
  const counts = new Map();
  const starts = new Map();
  let indent = '';

  function log(...values) {
    const text = values.map((value) => (typeof value === 'string' ? value : show(value))).join(' ');
    write(`${indent}${text.replaceAll('\n', `\n${indent}`)}\n`);
  }

  function group(...label) {
    if (label.length) log(...label);
    indent += '  ';
  }

  function timeLog(label = 'default', ...values) {
    if (!starts.has(label)) return log(`There is no timer named "${label}".`);
    log(`${label}: ${(performance.now() - starts.get(label)).toFixed(1)} ms`, ...values);
  }

  return {
    log,
    info: log,
    warn: log,
    error: log,
    debug: log,
    dirxml: log,
    trace: (...values) => log('Trace:', ...values),
    dir: (value, options) => log(show(value, options?.depth === null ? { depth: 10 } : options)),
    table: (data, columns) => log(tableOf(data, columns) ?? data),
    assert(holds, ...values) {
      if (!holds) log(values.length ? 'Assertion failed:' : 'Assertion failed', ...values);
    },
    group,
    groupCollapsed: group,
    groupEnd() {
      indent = indent.slice(2);
    },
    count(label = 'default') {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset(label = 'default') {
      counts.delete(label);
    },
    time(label = 'default') {
      starts.set(label, performance.now());
    },
    timeLog,
    timeEnd(label = 'default') {
      timeLog(label);
      starts.delete(label);
    },
  };
}
