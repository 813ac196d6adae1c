import { format, inspect } from 'node-inspect-extracted';
import { withOwnFrames } from './lines.js';
import { printWithPromises } from './promises.js';
import { tableOf } from './table.js';

/** The methods of a console. `write` gets a number for each entry, and its text or a correction. */
export function consoleFor(write) {
  const counts = new Map();
  const starts = new Map();
  let indent = '';
  let entries = 0;

  function print(render) {
    const [entry, margin] = [entries++, indent];
    printWithPromises(
      render,
      (value) => inspect(value),
      (text) => write(entry, `${margin}${withOwnFrames(text).replaceAll('\n', `\n${margin}`)}\n`),
    );
  }

  const log = (...values) => print(() => format(...values));

  function group(...label) {
    if (label.length) log(...label);
    indent += '  ';
  }

  function timeLog(label = 'default', ...values) {
    if (!starts.has(label)) return log(`There is no timer named "${label}".`);
    log('%s: %s ms', label, (performance.now() - starts.get(label)).toFixed(1), ...values);
  }

  return {
    log,
    info: log,
    warn: log,
    error: log,
    debug: log,
    dirxml: log,
    trace: (...values) => print(() => `Trace: ${format(...values)}`),
    dir: (value, options) => print(() => inspect(value, { ...options, colors: false })),
    table: (data, columns) => print(() => tableOf(data, columns) ?? format(data)),
    assert(holds, ...values) {
      if (holds) return;
      print(() => (values.length ? `Assertion failed: ${format(...values)}` : 'Assertion failed'));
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
