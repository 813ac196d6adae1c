/* global Deno */
import { declare } from '../cases/index.js';
import { oneCopy } from '../cases/one-copy.js';
import { nodeMatchers } from '../cases/support.js';

declare({ test: Deno.test, matchers: nodeMatchers });
oneCopy(Deno.test);
