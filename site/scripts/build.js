import { build } from 'vitepress';
import { gather } from './gather.js';
import { OUTPUT, SITE } from './paths.js';
import { relocate } from './relocate.js';

await gather();
await build(SITE);
relocate();
console.log(`The site is in ${OUTPUT}`);
