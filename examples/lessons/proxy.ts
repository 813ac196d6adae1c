import { LimitIterator, MemoizeIterator } from 'spl-ts';

function* fetchPages() {
  for (let page = 1; ; page++) {
    console.log(`  (fetching page ${page})`);
    yield `page ${page}`;
  }
}

const pages = new MemoizeIterator(fetchPages());

for (const count of [2, 1, 3]) {
  console.log([...new LimitIterator(pages, 0, count)].join(', '));
}
