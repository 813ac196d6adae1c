import { readFileSync } from 'node:fs';
import { blocksOf } from './blocks.js';

const PAGE = 'docs/coming-from-php.md';

export const guide = readFileSync(new URL(`../../${PAGE}`, import.meta.url), 'utf8');

/** The text under one of the guide's headings. */
export const section = (title) => guide.split(`\n## ${title}\n`)[1].split('\n## ')[0];

/** Each `ts` block of the guide, with its heading and the PHP that comes right before it. */
export const ports = blocksOf(PAGE).map((block) => {
  const before = guide.slice(0, guide.indexOf(block.code));
  return {
    ...block,
    title: before.match(/(?<=^### ).+/gm).at(-1),
    php: /```php\n([^`]*)```\n\n```ts\n$/.exec(before)?.[1],
  };
});
