type ChildrenOf<T> = (node: T) => T[];

function* preOrder<T>(node: T, childrenOf: ChildrenOf<T>): Generator<T> {
  yield node;
  for (const child of childrenOf(node)) yield* preOrder(child, childrenOf);
}

function* postOrder<T>(node: T, childrenOf: ChildrenOf<T>): Generator<T> {
  for (const child of childrenOf(node)) yield* postOrder(child, childrenOf);
  yield node;
}

function* breadthFirst<T>(root: T, childrenOf: ChildrenOf<T>): Generator<T> {
  const queue = [root];
  for (let head = 0; head < queue.length; head++) {
    yield queue[head];
    for (const child of childrenOf(queue[head])) queue.push(child);
  }
}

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

function show(order: string, sections: Iterable<Section>) {
  const titles = [...sections].map(({ title }) => title);
  console.log(`${order}: ${titles.join(' ')}`);
}

const all = (section: Section) => section.sections ?? [];
show('pre-order', preOrder(book, all));
show('post-order', postOrder(book, all));
show('breadth first', breadthFirst(book, all));

const pruned = (section: Section) =>
  section.title === 'Tea' ? [] : all(section);
show('pruned at Tea', preOrder(book, pruned));

export {};
