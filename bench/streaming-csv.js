// The peak memory of a process that reads 1 GB of CSV from a stream.
import { Readable } from 'node:stream';
import { CsvFileObject } from '../dist/node/index.js';

const block = Buffer.from('1234567890,"a line of text, é",with a few fields\n'.repeat(1300));

function* chunks() {
  yield Buffer.from('id,text,note\n');
  // Each chunk is new, as those of a socket are.
  for (let bytes = 0; bytes < 1e9; bytes += block.length) yield Buffer.from(block);
}

let characters = 0;
for await (const row of CsvFileObject.stream(Readable.from(chunks(), { objectMode: false })))
  characters += row.text.length;
console.log(JSON.stringify({ characters, megabytes: process.resourceUsage().maxRSS / 1000 }));
