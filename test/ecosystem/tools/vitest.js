/* global test, expect */
import { declare } from '../cases/index.js';
import { oneCopy } from '../cases/one-copy.js';
import { matchersOf } from '../cases/support.js';

declare({ test, matchers: matchersOf(expect), expect });
oneCopy(test);
