import type { Check } from '../check.js';
import { dice, range } from '../inputs.js';
import type { Entry } from './solution.js';
import type * as Solution from './solution.js';

const file = (name: string): Entry => ({ name });
const folder = (name: string, ...children: Entry[]) => ({ name, children });

function randomTree(size: number): Entry {
  const roll = dice(size);
  const entries: Entry[] = [file('root')];
  while (entries.length < size) {
    const entry = file(['a', 'b', 'c', 'd.txt', 'e', '.f'][roll(6)]);
    (entries[roll(entries.length)].children ??= []).push(entry);
    entries.push(entry);
  }
  return entries[0];
}

/** New trees for each check, since an answer might change them. */
const trees = () => [
  file('a'),
  folder('home', folder('a', file('b'), file('c')), folder('e'), file('b')),
  folder('home', folder('.f', file('a')), file('d.txt'), file('.g')),
  folder('home', folder('a', file('c')), folder('b', file('c'))),
  folder('.f', file('a')),
  ...[9, 16, 30].map(randomTree),
];

function draw({ name, children }: Entry): string {
  return children ? `${name} [${children.map(draw).join(', ')}]` : name;
}

/** The names from the root down to each entry, in pre-order. */
function pathsIn({ name, children = [] }: Entry): string[][] {
  const below = children.flatMap(pathsIn).map((path) => [name, ...path]);
  return [[name], ...below];
}

function postOrder({ name, children = [] }: Entry): string[] {
  return [...children.flatMap(postOrder), name];
}

export default function checks(answer: typeof Solution, check: Check) {
  const { nearest, removalOrder, visibleNames } = answer;

  check(
    'visibleNames lists in pre-order, without dot entries or their contents',
    'Passing over an entry is not the same as pruning. The root counts too.',
    (expect) => {
      for (const tree of trees()) {
        const names = pathsIn(tree)
          .filter((path) => !path.some((name) => name.startsWith('.')))
          .map((path) => path.at(-1));
        expect.of(draw(tree), () => visibleNames(tree), names);
      }
    },
  );

  check(
    'visibleNames never reads the children of a dot entry',
    'Does your walk turn back at that entry, or only hide what it finds?',
    (expect) => {
      for (const depth of [1, 3, 0]) {
        let isOpened = false;
        let tree: Entry = {
          name: '.cache',
          get children() {
            isOpened = true;
            return [file('old')];
          },
        };
        for (const i of range(depth)) tree = folder(`f${i}`, tree, file('a'));
        const given = `a folder .cache at depth ${depth}`;
        const { length } = visibleNames(tree);
        expect(`${given}: were its children read?`, isOpened, false);
        expect(`${given}: the number of names`, length, 2 * depth);
      }
    },
  );

  check(
    'visibleNames works on a tree that is 50,000 levels deep',
    'A function that calls itself uses the stack of calls, which is small.',
    (expect) => {
      for (const levels of [500, 50_000]) {
        let tree = file('last');
        for (let i = 1; i < levels; i++) tree = folder('a', tree);
        const names = visibleNames(tree);
        expect(
          `${levels} levels: the number of names, and the last`,
          [names.length, names.at(-1)],
          [levels, 'last'],
        );
      }
    },
  );

  check(
    'removalOrder lists all the names in post-order',
    'A folder follows what is inside it, but its children keep their order.',
    (expect) => {
      for (const tree of trees()) {
        const names = postOrder(tree);
        expect.of(draw(tree), () => removalOrder(tree), names);
      }
    },
  );

  check(
    'nearest returns the path to the first of the least deep, or undefined',
    'In which order is the first match the nearest? Who knows its parents?',
    (expect) => {
      for (const name of ['b', 'c', 'a', 'e', '.f', 'home', 'd', 'absent']) {
        for (const tree of trees()) {
          const [path] = pathsIn(tree)
            .filter((names) => names.at(-1) === name)
            .sort((a, b) => a.length - b.length);
          const given = `"${name}" in ${draw(tree)}`;
          expect.of(given, () => nearest(tree, name), path?.join('/'));
        }
      }
    },
  );

  check(
    'None of the functions changes the tree',
    "Some of an array's methods work in place.",
    (expect) => {
      const calls = {
        visibleNames,
        removalOrder,
        nearest: (root: Entry) => nearest(root, 'c'),
      };
      for (const [name, call] of Object.entries(calls)) {
        for (const tree of trees()) {
          const before = JSON.parse(JSON.stringify(tree));
          call(tree);
          expect(`${draw(before)}, after ${name}`, tree, before);
        }
      }
    },
  );
}
