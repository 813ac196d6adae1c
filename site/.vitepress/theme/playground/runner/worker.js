// Runs in a worker, after a script that defines `library`.
/* global library */
import { inspect, Proxy as InspectableProxy } from 'node-inspect-extracted';
import { consoleFor } from './console.js';
import { watchCollections } from './iterators.js';
import { lineOf, noteThrow, setEditorLines } from './lines.js';
import { watchPromises } from './promises.js';

const MAX_OUTPUT = 100_000;

let printed = 0;
function write(entry, text) {
  if (printed > MAX_OUTPUT) return;
  self.postMessage({ type: 'print', entry, text: text.slice(0, MAX_OUTPUT) });
  // Each message costs the page something, however short it is.
  printed += text.length + 50;
  if (printed > MAX_OUTPUT) self.postMessage({ type: 'overflow' });
}
Object.assign(console, consoleFor(write));
watchCollections();
watchPromises();
// Printing one of these springs none of its traps, as in Node.
Object.assign(self, { Proxy: InspectableProxy, noteThrow });

function fail(error) {
  const message = error instanceof Error ? String(error) : `Thrown: ${inspect(error)}`;
  self.postMessage({ type: 'end', error: { message, line: lineOf(error) } });
}

// The program has ended when its code has, and no timer is left.
const timers = new Set();
const { setTimeout, setInterval, clearTimeout } = self;
self.setTimeout = (callback, ...rest) => {
  const id = setTimeout((...args) => (timers.delete(id), callback(...args)), ...rest);
  timers.add(id);
  return id;
};
self.setInterval = (...args) => {
  const id = setInterval(...args);
  timers.add(id);
  return id;
};
self.clearTimeout = self.clearInterval = (id) => (timers.delete(id), clearTimeout(id));

function load(name) {
  if (/^spl-ts($|\/)/.test(name)) return library;
  throw new Error(`Cannot import "${name}": the playground has only spl-ts`);
}

/** Runs a CommonJS module, which may use `await`, and resolves to its exports. */
async function evaluate(code, name) {
  // The wrapper adds no line, so that an error's line is the code's.
  const source = `self.program = async (require, exports, module) => {'use strict';{${code}\n}};\n//# sourceURL=${name}`;
  self.importScripts(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  const module = { exports: {} };
  await self.program(load, module.exports, module);
  return module.exports;
}

/** Reports each check as it starts and ends, since the next one may never end. */
async function runChecks(code, answer) {
  const { check, explain } = await evaluate(code, 'checks.ts');
  await check(answer, {
    onList: (list) => self.postMessage({ type: 'checks', list }),
    onStart: (_rule, index) => self.postMessage({ type: 'checkStart', index }),
    onEnd(result, index) {
      const line = 'error' in result && lineOf(result.error);
      const details = explain(line ? { ...result, got: `${result.got} (line ${line})` } : result);
      self.postMessage({ type: 'checkEnd', index, passed: result.passed, details });
    },
  });
}

Error.stackTraceLimit = 100;
self.addEventListener('error', (event) => (event.preventDefault(), fail(event.error)));
self.addEventListener(
  'unhandledrejection',
  (event) => (event.preventDefault(), fail(event.reason)),
);
self.addEventListener('message', async ({ data: { code, lines, checks } }) => {
  self.postMessage({ type: 'start' });
  setEditorLines(lines);
  try {
    const answer = await evaluate(code, 'program.ts');
    if (checks) await runChecks(checks, answer);
    setInterval(() => timers.size || self.postMessage({ type: 'end' }), 20);
  } catch (error) {
    fail(error);
  }
});
