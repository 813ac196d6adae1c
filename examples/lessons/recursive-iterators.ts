import {
  RecursiveCallbackFilterIterator,
  RecursiveIteratorIterator,
  RecursiveNodeIterator,
} from 'spl-ts';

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

function show(mode: string, sections: Iterable<Section>) {
  const titles = [...sections].map(({ title }) => title);
  console.log(`${mode}: ${titles.join(' ')}`);
}

const { SELF_FIRST, CHILD_FIRST } = RecursiveIteratorIterator;
const tree = new RecursiveNodeIterator([book], (section) => section.sections);
show('leaves', new RecursiveIteratorIterator(tree));
show('self first', new RecursiveIteratorIterator(tree, SELF_FIRST));
show('child first', new RecursiveIteratorIterator(tree, CHILD_FIRST));

const pruned = new RecursiveCallbackFilterIterator(
  tree,
  (section) => section.title !== 'Tea',
);
show('without Tea', new RecursiveIteratorIterator(pruned, SELF_FIRST));
