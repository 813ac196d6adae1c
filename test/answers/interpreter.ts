import { below, right, wrong } from '../support/answers.js';

export default [
  right(
    'a class of error',
    ['new Error', 'new UnknownField'],
    below("class UnknownField extends Error { name = 'UnknownField'; }"),
  ),
  right('reduce', [/map\(\(part.*/, "reduce((text, part) => text + part.render(context), '');"]),
  wrong('trims', 'A Literal', ['this.text;', 'this.text.trim();']),
  wrong('an empty value is unknown', 'even an empty one', ['value === undefined', '!value']),
  wrong("the example's field", 'Unknown field', ['${this.name}', 'city']),
  wrong('keeps its text', 'A Sequence', [
    'return this.parts',
    "return this.text = (this.text ?? '') + this.parts",
  ]),
  wrong('asks for the value', 'renders yes', ['context.has', 'context.get']),
  wrong('renders no in any case', 'other branch', [
    'const chosen',
    'this.no.render(context); const chosen',
  ]),
];
