import {
  Query,
  RecursiveIteratorIterator,
  RecursiveNodeIterator,
} from 'spl-ts';

interface Part {
  name: string;
  grams?: number;
  parts?: Part[];
}

const bicycle: Part = {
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

const treeOf = (root: Part) =>
  new RecursiveNodeIterator([root], (part) => part.parts);

// One function weighs a single part and an assembly alike.
const weigh = (part: Part) =>
  Query.from(new RecursiveIteratorIterator(treeOf(part)))
    .map((leaf) => leaf.grams ?? 0)
    .sum();

const walk = new RecursiveIteratorIterator(
  treeOf(bicycle),
  RecursiveIteratorIterator.SELF_FIRST,
);
for (const part of walk)
  console.log(`${'  '.repeat(walk.getDepth())}${part.name}: ${weigh(part)} g`);
