import { walk } from 'spl-ts';

interface Section {
  title: string;
  sections?: Section[];
}

const book: Section = {
  title: 'Book',
  sections: [
    { title: 'Tea', sections: [{ title: 'Green' }, { title: 'Black' }] },
    { title: 'Cake', sections: [{ title: 'Lemon' }] },
  ],
};
const childrenOf = (section: Section) => section.sections;

// A table of contents, with one part folded away.
for (const step of walk([book], childrenOf)) {
  console.log('  '.repeat(step.depth) + step.value.title);
  if (step.value.title === 'Tea') step.skip();
}

// A search, which stops at the nearest match.
for (const step of walk([book], childrenOf, { order: 'breadth' })) {
  if (step.value.title !== 'Black') continue;
  console.log(`Black is in ${step.parent?.value.title}`);
  break;
}

const steps = [...walk([book], childrenOf, { order: 'post' })];
console.log(`post-order: ${steps.map(({ value }) => value.title).join(' ')}`);
