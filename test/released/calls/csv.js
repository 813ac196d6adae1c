import { read } from '../files.js';
import {
  collect,
  DISPOSE,
  enterFolder,
  hasCursor,
  indexed,
  is,
  rejects,
  stepThrough,
  throws,
} from './support.js';

/** Options, a file's content, and its rows, or the error that it gets. */
const READINGS = [
  ...[',', ';', '\t', '|'].map((separator) => [
    {},
    'name,n\ntea,1\npie,2\n'.replaceAll(',', separator),
    [
      { name: 'tea', n: '1' },
      { name: 'pie', n: '2' },
    ],
  ]),
  [{}, '\uFEFFa,b\r\n"x ""1""\n",2\r\n', [{ a: 'x "1"\n', b: '2' }]],
  [{}, Buffer.from('\uFEFFa,b\né,2\n', 'utf16le'), [{ a: 'é', b: '2' }]],
  [{}, Buffer.from('a,b\ncafé,2\n', 'latin1'), [{ a: 'café', b: '2' }]],
  [{ columns: ['a', 'b'] }, 'x,1\n', [{ a: 'x', b: '1' }]],
  [{ comment: '//' }, 'a,b\n//x,0\nx,1\n', [{ a: 'x', b: '1' }]],
  [{ escape: '\\' }, 'a,b\n"5\\" nail",1\n', [{ a: '5" nail', b: '1' }]],
  [{ numberRepeats: true }, 'a,a\n1,2\n', [{ a: '1', a_2: '2' }]],
  [{ encoding: 'koi8-r' }, Buffer.from('a\n\xc4\xc1\n', 'latin1'), [{ a: 'да' }]],
  [{ separator: ':' }, 'a:b\n1:2\n', [{ a: '1', b: '2' }]],
  [{ enclosure: '~' }, 'a,b\n~x~,2\n', [{ a: 'x', b: '2' }]],
  [{ headerLine: 2 }, 'x,y\na,b\nc,d\n', [{ a: 'c', b: 'd' }]],
  [{ maxRecordSize: 8 }, 'a,b\n123456789,2\n', /maxRecordSize/],
  [{ eol: 'x' }, 'a,b\n1,2\n', /eol/],
];

const readingCases = READINGS.map(([options, content, expected], i) => [
  `reading ${i + 1}, with ${JSON.stringify(options)}, from a path, from memory and from a stream`,
  async ({ CsvFileObject }) => {
    enterFolder({ 'a.csv': content });
    function rowsOf(csv) {
      try {
        return [...csv];
      } finally {
        csv.close();
      }
    }
    for (const rows of [
      async () => rowsOf(new CsvFileObject('a.csv', options)),
      async () => rowsOf(CsvFileObject.from(Buffer.from(content), options)),
      async () => collect(CsvFileObject.stream(new Blob([content]), options)),
    ]) {
      if (expected instanceof RegExp) await rejects(rows, expected);
      else is(await rows(), expected);
    }
  },
]);

export default {
  ...Object.fromEntries(readingCases),

  'a table has a cursor, columns and a dialect'({ CsvFileObject }) {
    const csv = CsvFileObject.from('Report\r\n\r\na;b\r\n1;2\r\n\r\n3;4\r\n');
    hasCursor(csv, indexed({ a: '1', b: '2' }, { a: '3', b: '4' }));
    is(
      [stepThrough(csv, () => csv.getLine()), csv.getColumns()],
      [
        [4, 6],
        ['a', 'b'],
      ],
    );
    const dialect = { encoding: 'utf-8', bom: false, separator: ';', enclosure: '"', eol: '\r\n' };
    is(csv.getDialect(), { ...dialect, headerLine: 3 });
  },

  'a table in memory takes the options for writing'({ CsvFileObject }) {
    const csv = CsvFileObject.from('a\n', { escapeFormulas: false, bom: true });
    csv.writeRow(['=1']);
    is([[...csv], csv.getDialect().bom], [[{ a: '=1' }], true]);
    throws(() => CsvFileObject.from('a\n', { mode: 'a', escape: '\\' }), /for reading only/);
  },

  'a table is written, and added to'({ CsvFileObject }) {
    enterFolder();
    const csv = new CsvFileObject('a.csv', { mode: 'w', bom: true, eol: '\r\n', separator: ';' });
    csv.writeRow({ a: '=x', b: 1 });
    csv.writeRows([{ b: -2, a: 'y;' }]);
    csv.close();
    throws(() => csv.writeRow({ a: 1, b: 2 }), /closed/);
    const more = new CsvFileObject('a.csv', { mode: 'a', escapeFormulas: false });
    more.writeRow(['=z', 3]);
    more[DISPOSE]();
    throws(() => more.writeRow({ a: 1, b: 2 }), /closed/);
    is(read('a.csv'), `\uFEFFa;b\r\n'=x;1\r\n"y;";-2\r\n=z;3\r\n`);
  },

  async 'a stream reports its progress, and stops on a signal'({ CsvFileObject }) {
    const stream = (options) => collect(CsvFileObject.stream(new Blob(['a,b\n1,2\n']), options));
    let bytes = 0;
    await stream({ onProgress: (count) => (bytes = count) });
    is(bytes, 8);
    await rejects(stream({ signal: AbortSignal.abort(new Error('stop')) }), /stop/);
  },
};
