// Makes the odd calls and the samples' calls, in a process of its own, and prints their answers as JSON.
import { describe } from '../data/describe.js';
import { recorded } from '../files.js';
import { oddCalls } from './odd-calls.js';
import { samples } from './samples.js';

function firstOf(iterable) {
  const items = [];
  for (const item of iterable) if (items.push(item) === 8) break;
  return items;
}

/** An iterator shows its place and its first entries: it may have no end, and its class no public name. */
function withEntries(value) {
  if (Array.isArray(value)) return value.map(withEntries);
  if (!value?.rewind && !value?.getIterator) return value?.next ? firstOf(value) : value;
  return [value.valid?.() ? value.key() : undefined, ...firstOf(value.entries())];
}

function answerTo(call) {
  try {
    return describe(withEntries(call()), { identity: false });
  } catch (error) {
    return `Uncaught ${error}`;
  }
}

const { uses } = recorded(process.argv[2], 'surface');
const answers = {};
for (const [subject, calls] of [...oddCalls(uses), ...samples()]) {
  answers[subject] = Object.fromEntries(calls.map(([args, call]) => [args, answerTo(call)]));
}
console.log(JSON.stringify(answers));
