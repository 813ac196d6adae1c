// Rewrites the report of the public types from the working tree.
import { writeFileSync } from 'node:fs';
import { reportOf } from './report.js';
import { install, pack, prepare } from '../install.js';

prepare();
writeFileSync('spl-ts.api.md', await reportOf(install(pack('../..')).entries));
