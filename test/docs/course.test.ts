// The form that every lesson has, and the width of the code that the site shows.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/run.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const filesIn = (folder, extension) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);

const PATTERNS = `Abstract Factory, Builder, Factory Method, Prototype, Singleton, Adapter, Bridge,
  Composite, Decorator, Facade, Flyweight, Proxy, Chain of Responsibility, Command, Interpreter,
  Iterator, Mediator, Memento, Observer, State, Strategy, Template Method, Visitor, Value Object,
  Null Object`.split(/,\s+/);

const SECTIONS = [
  'The problem',
  'The roles',
  'From scratch',
  'With the library',
  'A lighter form',
  'In this library',
  'When not to use it',
  'Exercise',
];
const OPTIONAL = ['With the library', 'In this library'];

describe.each(PATTERNS)('the lesson on %s', (pattern) => {
  const slug = pattern.toLowerCase().replaceAll(' ', '-');
  const page = () => read(`docs/lessons/${slug}.md`);
  const section = (title) => page().split(`\n## ${title}\n`)[1].split('\n## ')[0];

  test('has its title and its sections in order, and is in the index', () => {
    const titles = page().match(/(?<=^## ).+/gm);
    expect(page().split('\n')[0]).toBe(`# ${pattern}`);
    expect(titles).toEqual(
      SECTIONS.filter((title) => !OPTIONAL.includes(title) || titles.includes(title)),
    );
    expect(section('The problem')).toContain('```ts');
    expect(read('docs/lessons/index.md')).toContain(`[${pattern}](${slug}.md)`);
  });

  test('builds the pattern without the library, from the classes that its diagram names', () => {
    const path = `examples/lessons/${slug}-from-scratch.ts`;
    expect(section('From scratch')).toContain(`(../../${path})`);
    expect(read(path)).not.toContain("from 'spl-ts");

    expect(section('The roles')).toContain('```mermaid\nclassDiagram');
    const drawn = section('The roles').match(/(?<=^ *class )\w+/gm);
    const declared = read(path).match(/(?<=\b(?:class|interface|type|function) )\w+/g);
    expect(declared).toEqual(expect.arrayContaining(drawn));
  });

  test('links to its exercise', () => {
    for (const file of ['starter.ts', 'solution.ts']) {
      expect(section('Exercise')).toContain(`[${file}](../../examples/exercises/${slug}/${file})`);
    }
    expect(existsSync(join(ROOT, 'examples/exercises', slug, 'checks.ts'))).toBe(true);
  });
});

const tooWide = (code) => code.split('\n').filter((line) => line.length > 80);

test.each(['README.md', ...filesIn('docs', '.md')])('the code in %s fits in 80 columns', (page) => {
  const blocks = Array.from(read(page).matchAll(/^```(\w+)\n([^]*?)^```/gm));
  const shown = blocks.filter(([, language]) => language !== 'mermaid');
  expect(shown.flatMap(([, , code]) => tooWide(code))).toEqual([]);
});

test.each(filesIn('examples', '.ts'))('%s fits in 80 columns', (path) => {
  expect(tooWide(read(path))).toEqual([]);
});
