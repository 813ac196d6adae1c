import { rewrite, right, wrong } from '../support/answers.js';

export default [
  right('a new visitor for each child', [
    'map((child) => child.accept(this))',
    'map((child) => child.accept(new Markdown()))',
  ]),
  right('a loop', [
    /return bold.children.flatMap.*/,
    'const all = []; for (const child of bold.children) all.push(...child.accept(this)); return all;',
  ]),
  wrong('Bold visits its children', 'accept() calls', [
    'return visitor.visitBold',
    'this.children.forEach((child) => child.accept(visitor)); return visitor.visitBold',
  ]),
  wrong('commas', 'Markdown gives', ["join('')", 'join()']),
  wrong('each user once', 'every mention', [
    /bold.children.flatMap.*/,
    '[...new Set(bold.children.flatMap((child) => child.accept(this)))];',
  ]),
  wrong(
    'collects in a field',
    'no earlier one',
    rewrite(`class Mentioned {
      names = [];
      visitWords() { return this.names; }
      visitMention({ user }) { this.names.push(user); return this.names; }
      visitBold(bold) { bold.children.forEach((child) => child.accept(this)); return this.names; }
    }`),
  ),
  wrong('asks for the class', 'whatever its class', [
    'map((child) => child.accept(this))',
    'map((child) => (child instanceof Words ? child.text : child.accept(this)))',
  ]),
];
