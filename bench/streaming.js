// The peak memory of a process that reads a file of 1 GB line by line.
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SplFileObject } from '../dist/node/index.js';

const path = join(tmpdir(), `spl-bench-${process.pid}`);
const block = Buffer.from('a line of text, é, with a few fields,1234567890\n'.repeat(20_000));
const file = new SplFileObject(path, 'w+');
try {
  while (file.ftell() < 1e9) file.fwrite(block);
  let characters = 0;
  for (const line of file) characters += line.length;
  console.log(JSON.stringify({ characters, megabytes: process.resourceUsage().maxRSS / 1000 }));
} finally {
  file.close();
  rmSync(path);
}
