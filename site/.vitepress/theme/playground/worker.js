// Runs in a worker, after a script that defines `library`. It is included as text.
/* global library */

const MAX_OUTPUT = 100_000;
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

function show(value, { depth = 2 } = {}) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || !value || value instanceof Error || value instanceof RegExp)
    return String(value);
  if (value instanceof Date) return value.toJSON();
  if (value[INSPECT]) return value[INSPECT](depth, {}, show);
  if (depth < 0) return '...';

  const inner = (part) => show(part, { depth: depth - 1 });
  if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;
  let parts = Object.entries(value).map(([key, part]) => `${key}: ${inner(part)}`);
  if (value instanceof Set) parts = [...value].map(inner);
  if (value instanceof Map) parts = [...value].map((pair) => pair.map(inner).join(' => '));
  const name = value.constructor?.name ?? 'Object';
  return `${name === 'Object' ? '' : `${name} `}{ ${parts.join(', ')} }`;
}

let printed = 0;
function print(...values) {
  if (printed > MAX_OUTPUT) return;
  const text =
    values.map((value) => (typeof value === 'string' ? value : show(value))).join(' ') + '\n';
  self.postMessage({ text: text.slice(0, MAX_OUTPUT) });
  // Each message costs the page something, however short it is.
  printed += text.length + 50;
  if (printed > MAX_OUTPUT) self.postMessage({ text: '(further output is not shown)\n' });
}
for (const method of ['log', 'info', 'warn', 'error', 'debug']) console[method] = print;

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

Error.stackTraceLimit = 100;
self.addEventListener('error', (event) => (event.preventDefault(), fail(event.error)));
self.addEventListener(
  'unhandledrejection',
  (event) => (event.preventDefault(), fail(event.reason)),
);
self.addEventListener('message', async ({ data: code }) => {
  // The wrapper adds no line, so an error's line is the editor's.
  const source = `self.program = async (require, exports) => {${code}\n};\n//# sourceURL=program.ts`;
  self.postMessage({ started: true });
  try {
    self.importScripts(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
    await self.program(load, {});
    setInterval(() => timers.size || self.postMessage({ end: true }), 20);
  } catch (error) {
    fail(error);
  }
});
