// Runs in a worker, after a script that defines `library`.
/* global library */
import { consoleFor } from './console.js';
import { show } from './show.js';

const MAX_OUTPUT = 100_000;

let printed = 0;
function write(text) {
  if (printed > MAX_OUTPUT) return;
  self.postMessage({ text: text.slice(0, MAX_OUTPUT) });
  // Each message costs the page something, however short it is.
  printed += text.length + 50;
  if (printed > MAX_OUTPUT) self.postMessage({ text: '(further output is not shown)\n' });
}
Object.assign(console, consoleFor(write));

function fail(error) {
  const line = /program\.ts:(\d+)/.exec(error?.stack)?.[1];
  self.postMessage({
    end: true,
    error: error instanceof Error ? String(error) : `Thrown: ${show(error)}`,
    line,
  });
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
  // The wrapper adds no line, so an error's line is the editor's.
  const source = `self.program = async (require, exports, module) => {'use strict';{${code}\n}};\n//# sourceURL=${name}`;
  self.importScripts(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  const module = { exports: {} };
  await self.program(load, module.exports, module);
  return module.exports;
}

Error.stackTraceLimit = 100;
self.addEventListener('error', (event) => (event.preventDefault(), fail(event.error)));
self.addEventListener(
  'unhandledrejection',
  (event) => (event.preventDefault(), fail(event.reason)),
);
self.addEventListener('message', async ({ data: { code, checks } }) => {
  self.postMessage({ started: true });
  try {
    const answer = await evaluate(code, 'program.ts');
    const results = checks && (await (await evaluate(checks, 'checks.ts')).check(answer));
    setInterval(() => timers.size || self.postMessage({ end: true, results }), 20);
  } catch (error) {
    fail(error);
  }
});
