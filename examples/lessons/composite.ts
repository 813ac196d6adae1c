import {
  Query,
  RecursiveIteratorIterator,
  RecursiveNodeIterator,
} from 'spl-ts';

interface Item {
  name: string;
  grams?: number;
  parts?: Item[];
}

const bicycle: Item = {
  name: 'bicycle',
  parts: [
    { name: 'frame', grams: 1800 },
    {
      name: 'wheel',
      parts: [
        { name: 'rim', grams: 450 },
        { name: 'tyre', grams: 300 },
      ],
    },
  ],
};

const treeOf = (root: Item) =>
  new RecursiveNodeIterator([root], (part) => part.parts);

// One function weighs a single part and an assembly alike.
const weigh = (part: Item) =>
  Query.from(new RecursiveIteratorIterator(treeOf(part)))
    .map((leaf) => leaf.grams ?? 0)
    .sum();

const walk = new RecursiveIteratorIterator(
  treeOf(bicycle),
  RecursiveIteratorIterator.SELF_FIRST,
);
for (const part of walk)
  console.log(`${'  '.repeat(walk.getDepth())}${part.name}: ${weigh(part)} g`);
