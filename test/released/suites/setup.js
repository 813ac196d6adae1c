// Starts each released test file in the root of its own checkout.
import { expect } from 'vitest';

process.chdir(/^.*\/suites\/[^/]+/.exec(expect.getState().testPath)[0]);
