/* global test */
import { oneCopy } from '../cases/one-copy.js';

// With jsdom, Vitest resolves imports in another way.
oneCopy(test);
