import { right, wrong } from '../support/answers.js';

export default [
  right('an arrow field in Group', [
    /missing\(\): string\[\] {\s*return this.children/,
    'missing = () => { return this.children',
  ]),
  right(
    'sums the shares',
    ['sum + child.score()', 'sum + child.score() / this.children.length'],
    ['total / this.children.length', 'total'],
  ),
  wrong('a mark of 0 is missing', 'Work scores', ['this.mark === undefined', '!this.mark']),
  wrong('the mean of two', 'Average scores', ['/ this.children.length', '/ 2']),
  wrong('the last child is best', 'Best scores', [/Math.max.*/, 'this.children.at(-1).score();']),
  wrong('sorts as text', 'Best scores', [
    /Math.max.*/,
    'this.children.map((child) => child.score()).sort().at(-1);',
  ]),
  wrong("only the last child's names", 'in order', [
    'flatMap((child) => child.missing())',
    'at(-1).missing()',
  ]),
  wrong('sorts its children', 'in order', [
    /Math.max.*/,
    'this.children.sort((a, b) => b.score() - a.score())[0].score();',
  ]),
  wrong('looks inside a child', 'any Assessment', [
    '(child) => child.missing()',
    '(child) => (child.children || child instanceof Work ? child.missing() : [])',
  ]),
  wrong('missing() again in Best', 'written once', [
    'class Best extends Group {',
    'class Best extends Group { missing() { return this.children.map((one) => one.missing()).flat(); }',
  ]),
];
