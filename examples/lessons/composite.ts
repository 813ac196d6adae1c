import { Query, walk } from 'spl-ts';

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

const stepsIn = (root: Item) => walk([root], (item) => item.parts);

// One function weighs a single part and an assembly alike.
const weigh = (item: Item) =>
  Query.from(stepsIn(item))
    .map((step) => step.value.grams ?? 0)
    .sum();

for (const { value, depth } of stepsIn(bicycle)) {
  console.log(`${'  '.repeat(depth)}${value.name}: ${weigh(value)} g`);
}
