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

const STRUCTURES = [
  'Stacks and queues',
  'Heaps',
  'Priority queues',
  'The object storage',
  'Stacks of iterators',
  'Trees',
];

const STRUCTURE_SECTIONS = [
  'The problem',
  'The picture',
  'From scratch',
  'With the library',
  'Costs',
  'In this library',
  'When not to use it',
  'Exercise',
];

const slugOf = (title) => title.toLowerCase().replace(/^the /, '').replaceAll(' ', '-');
const pageOf = (title) => read(`docs/lessons/${slugOf(title)}.md`);
const headingsOf = (title) => pageOf(title).match(/(?<=^## ).+/gm);
const sectionOf = (title, heading) => pageOf(title).split(`\n## ${heading}\n`)[1].split('\n## ')[0];

describe.each([...PATTERNS, ...STRUCTURES])('the lesson on %s', (title) => {
  const slug = slugOf(title);

  test('has its title, opens with code, and is in the index', () => {
    expect(pageOf(title).split('\n')[0]).toBe(`# ${title}`);
    expect(sectionOf(title, 'The problem')).toContain('```ts');
    expect(read('docs/lessons/index.md')).toContain(`[${title}](${slug}.md)`);
  });

  test('is short enough for one sitting', () => {
    const page = pageOf(title).trim();
    expect(page.split('\n').length).toBeLessThanOrEqual(220);
    expect(page.split(/\s+/).length).toBeLessThanOrEqual(1200);
  });

  test('has a version without the library', () => {
    const path = `examples/lessons/${slug}-from-scratch.ts`;
    expect(sectionOf(title, 'From scratch')).toContain(`(../../${path})`);
    expect(read(path)).not.toContain("from 'spl-ts");
  });

  test('links to its exercise', () => {
    for (const file of ['starter.ts', 'solution.ts']) {
      const link = `[${file}](../../examples/exercises/${slug}/${file})`;
      expect(sectionOf(title, 'Exercise')).toContain(link);
    }
    expect(existsSync(join(ROOT, 'examples/exercises', slug, 'checks.ts'))).toBe(true);
  });
});

describe.each(PATTERNS)('the pattern %s', (pattern) => {
  const program = () => read(`examples/lessons/${slugOf(pattern)}-from-scratch.ts`);
  const roles = () => sectionOf(pattern, 'The roles');

  test('has its sections in order', () => {
    const headings = headingsOf(pattern);
    expect(headings).toEqual(
      SECTIONS.filter((heading) => !OPTIONAL.includes(heading) || headings.includes(heading)),
    );
  });

  test('is built from the classes that its diagram names', () => {
    expect(roles()).toContain('```mermaid\nclassDiagram');
    const drawn = roles().match(/(?<=^ *class )\w+/gm);
    const declared = program().match(/(?<=\b(?:class|interface|type|function) )\w+/g);
    expect(declared).toEqual(expect.arrayContaining(drawn));
  });

  test('has its abstract methods, and no others, in italics', () => {
    // Mermaid's mark for italics is a star at the end of the line.
    const inItalics = roles().match(/(?<=^ +)\w+(?=\(.*\*$)/gm);
    expect(inItalics).toEqual(program().match(/(?<=\babstract )\w+(?=\()/g));
  });
});

describe.each(STRUCTURES)('the structure in %s', (title) => {
  test('has its sections in order', () => {
    expect(headingsOf(title)).toEqual(STRUCTURE_SECTIONS);
  });

  test('has a picture', () => {
    expect(sectionOf(title, 'The picture')).toMatch(/^```(mermaid|text)$/m);
  });

  test('has an exercise that is solved with the library', () => {
    expect(read(`examples/exercises/${slugOf(title)}/solution.ts`)).toContain("from 'spl-ts'");
  });
});

test.each(['The principles', 'The quiz', 'The project'])('%s is in the index', (title) => {
  expect(pageOf(title).split('\n')[0]).toBe(`# ${title}`);
  expect(read('docs/lessons/index.md')).toContain(`[${title}](${slugOf(title)}.md)`);
});

test('the project is solved with a subject, a priority queue and a stack of iterators', () => {
  expect(sectionOf('The project', 'Exercise')).toContain('exercises/project/starter.ts');
  const solution = read('examples/exercises/project/solution.ts');
  for (const use of ['extends Subject', 'new SplPriorityQueue', 'new CallbackFilterIterator']) {
    expect(solution).toContain(use);
  }
});

test.each(headingsOf('The quiz'))('question %s has one right choice, and reasons', (heading) => {
  const choices = sectionOf('The quiz', heading).split('<details>').slice(1);
  const verdicts = choices.map((choice) => /<\/summary>(?:<p>|\s+)(Yes|No)\. \w/.exec(choice)?.[1]);
  expect(verdicts.sort()).toEqual(['No', 'No', 'Yes']);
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
