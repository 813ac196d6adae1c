import { CsvFileObject, SplTempFileObject, UnexpectedValueException } from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { advisedOptions, chance, dressedTable } from '../support/csv-tables.js';

const read = (content, options) => [...CsvFileObject.from(content, options)];
const cellsOf = (content, options) =>
  read(content, options).map((row) => Object.values(row).join('/'));

function refusalOf(content, options) {
  try {
    read(content, options);
  } catch (error) {
    expect(error).toBeInstanceOf(UnexpectedValueException);
    return error.message;
  }
}

function textOf(file) {
  const size = file.fstat().size;
  file.rewind();
  return file.fread(size);
}

test.each([
  ['From,To\nalpha,beta\nname,email\ngamma,delta', ['alpha/beta', 'name/email', 'gamma/delta']],
  ['country,2020\nChad,A-1\nPeru,B-2', ['A-1/Chad', 'B-2/Peru']],
  ['Tags\nred\n""\nblue|green', ['red', '', 'blue|green']],
  ['Tags\nred\nblue;green', ['red', 'blue;green']],
  [`Tags\n${'red|green\n'.repeat(6)}`, Array(6).fill('red|green')],
  ['key,value\nhost,local\nport,80', ['host/local', 'port/80']],
  ['Name,Score\nAl,3\nBo,absent\nCy,4', ['Al/3', 'Bo/absent', 'Cy/4']],
  ['Name,Score\nAl,absent\nBo,3', ['Al/absent', 'Bo/3']],
  ['Name,Age,City\nAl,unknown,Oslo\nBo,3,Rome', ['Al/unknown/Oslo', 'Bo/3/Rome']],
  ['Setting,Value\nHost,local\nUser,me\nPort,80', ['Host/local', 'User/me', 'Port/80']],
  ['Name, Age\nAl, 3\nBo,none\nCy,4', ['Al/ 3', 'Bo/none', 'Cy/4']],
  ['Name,Score\nAl,about 2\nBo,3', ['Al/about 2', 'Bo/3']],
  ['Name,Score\nAl,N/A\nBo,3', ['Al/N/A', 'Bo/3']],
  ['Time,Level\n(ms),(V)\n0,1.5', ['(ms)/(V)', '0/1.5']],
  ['Name,Score\nAnn,Absent\nBob,43', ['Ann/Absent', 'Bob/43']],
  ['Key,Value\ntheme,dark\ntimeout,30', ['theme/dark', 'timeout/30']],
  ['Date,Temp\nUTC,°C\n2026-01-01,3', ['UTC/°C', '2026-01-01/3']],
  ['Currency,Rate\nKrone,Offen\nPeso,18', ['Krone/Offen', 'Peso/18']],
  ['Name,Contact\nAnn,email\nBob,5551234', ['Ann/email', 'Bob/5551234']],
  ['Scores\nName,Score\nAnn,Absent\nBob,43', ['Ann/Absent', 'Bob/43']],
  ['# who, where\nAl, Oslo\nBo, Rome', ['Al/ Oslo', 'Bo/ Rome']],
  ['Guest,Home\n\nAl,Mexico City\nBo,Rome', ['Al/Mexico City', 'Bo/Rome']],
  ['Team,Venue\nRed,Oslo\n\nBlue,Bern\nPink,Rome', ['Red/Oslo', 'Blue/Bern', 'Pink/Rome']],
  [
    'Guest,Paid,\nAl,yes,\nBo,no,by email\nCy,no,by phone',
    ['Al/yes/', 'Bo/no/by email', 'Cy/no/by phone'],
  ],
  [
    'Name,Score,,\nA,1,,\nB,2,,\nC,3,,\nD,4,,\n\nTotal,Mean,Lowest,Highest\n10,2.5,1,4',
    ['A/1//', 'B/2//', 'C/3//', 'D/4//', 'Total/Mean/Lowest/Highest', '10/2.5/1/4'],
  ],
  ['Key,Value\r\r\ntheme,dark\r\r\nsize,3\r\r\nwait,30\r\r\n', ['theme/dark', 'size/3', 'wait/30']],
  ['Team, Venue\nRed,Oslo\nBlue,Bern', ['Red/Oslo', 'Blue/Bern']],
  ['a,b,c,d\nx\ny,z\n1,2,3,4', ['x///', 'y/z//', '1/2/3/4']],
  [',a,b\nx,y,z\n1,2,3', ['x/y/z', '1/2/3']],
  [
    'Morning\nDrink;Price\nTea;3.5\n\nEvening\nDrink;Price\nWine;6.5',
    ['Tea/3.5', 'Evening/', 'Drink/Price', 'Wine/6.5'],
  ],
])('loses no row of %j', (text, rows) => expect(cellsOf(text)).toEqual(rows));

test.each([
  ['a title', 'Staff\nname,city,job\nAl,Oslo,cook\nBo,Rome,vet', 2],
  ['a title above pipes', 'Staff\nname|city|job\nAl|Oslo|cook\nBo|Rome|vet', 2],
  ['a padded title', 'Staff,,\nname,city,job\nAl,Oslo,cook\nBo,Rome,vet', 2],
  ['a title above a long table', `Staff\nname,city\n${'Al,Oslo\n'.repeat(5)}`, 2],
  ['remarks', '# Export\n# Source: us\nname,city\nAl,Oslo', 3],
  ['a label above text', '"Created by",Ann\n\nStatus,City\nOpen,Oslo\nDone,Bern\nOpen,Lund', 3],
  ['comments with commas', '# exported by tool, v2\n# units: m, s\ntime,depth\n1,2.5\n2,3.5', 3],
  ['a comment above spaced names', '# units: m, s\nrun, depth\n1, 2.5', 2],
  ['a comment above text', '# exported by tool, v2\nwho,where\nAl,Oslo\nBo,Rome', 2],
  ['a label that holds a name', 'Sorted by,Name,,\nDate,Text,Amount,Left\n1.1.26,a,1,2', 2],
  ['names of groups', 'Details,,Values\nday,item,sum\n1.1.26,tea,3', 2],
  ['a sentence', 'Run 4,Monday, 3 May\nnm,abs\n400,0.1', 2],
  ['narrower notes', 'Scan,S1\nMode,ABS\nLower,325\nnm,abs,share\n325,2.3,0.4', 4],
  ['labels as wide as the table', 'Sample,A\nMode,ABS\n\nnm,abs\n325,2.3\n326,2.4', 4],
  ['notes above a plate', 'Plate,P1,,,\n,1,2,3,4\nA,40,48,6,18\nB,0,54,31,0', 2],
  ['notes with decimal commas', 'Open;1,50\nClose;2,50\n\nDay;Text;Sum;Left\n1.1.;Tea;-3,50;1', 4],
])('passes over %s', (_, text, line) =>
  expect(CsvFileObject.from(text).getDialect().headerLine).toBe(line),
);

describe('each way out that an error names reads the file', () => {
  test.each([
    ['a,b\n1,2,3\n1,2\n1,2\n1,2\n1,2', /3 fields, but the header has 2, on line 2/],
    ['a,b\nv,w,x,y,z\np,q', /5 fields, but the header has 2, on line 2/],
    ['Tags\nred,green\nblue,pink', /on line 2/],
    ['Tags\nred;green\nblue;pink', /";" splits the rows/],
    ['address\n1 Elm St, Oslo, NO\n2 Oak St, Rome, IT', /on line 2/],
    ['Staff,\nname,city\nAl,Oslo', /Both line 1 and line 2/],
    ['Account,Main\nName,Qty\nAnn,3', /Both line 1 and line 2/],
    ['Mode:,Blank\nnm,abs\n400,0.1', /Both line 1 and line 2/],
    [
      'Guest,Paid,,\nAl,1,,\nBo,no,,\nCy,4,,\n\nSum,Mean,Low,High\n5,2,1,4',
      /Both line 1 and line 6/,
    ],
    [
      'Question,Answers,,\n\nWho?,Al,Bo,Cy\nWhere?,Oslo,Rome,\nWhen?,now,soon,',
      /Both line 1 and line 3/,
    ],
    ['Printed on,1.2.26\n\nGuest,Paid,\nAl,yes,\nBo,no,\nCy,no,\n\nSum,Low,High\n5,1,4', /line 8/],
    ['Guests,,\nAl,,\nBo,,\nCy,,\nDi,,\n\nSum,Low,High\n5,1,4', /Both line 1 and line 7/],
    ['Account,Paid,\nBank A,1,\nBank B,2,\nBank C,4,\nCash,5,\n\nSum,Low,High\n12,1,5', /line 7/],
    ['Tags\na;b;c\nd;e\nf;g', /";" splits the rows/],
    ['item,qty\ntea,3\npie,4\n\nTotal,count,mean\n7,2,3.5', /on line 5/],
    ['x,y\n1,2\n3,4\n5,6\n\na,b,c,d,e\n1,2,3,4,5', /on line 6/],
    ['Age,Men,,,Women,,\n,a,b,c,d,e,f\n20,1,5,3,4,9,6', /Both line 1 and line 2/],
    ['Report\n\n1;5;3\n4;9;6', /Line 3 .* not look like a header/],
    ['1,1\n3,4', /Line 1 .* not look like a header/],
    ['a,b;c\n1,2;3', /could be the separator/],
    ['a,b,a\n1,2,3', /repeats the name/],
    [`a,b\n${'1,2\n'.repeat(300)}1,2,3`, /on line 302/],
  ])('for %j', (text, message) => {
    const refusal = refusalOf(text);
    expect(refusal).toMatch(message);
    expect(advisedOptions(refusal)).not.toEqual([]);
    for (const options of advisedOptions(refusal)) expect(read(text, options)).not.toEqual([]);
  });

  test('for tables in any dress', () => {
    const random = chance(17);
    let refused = 0;
    for (let i = 0; i < 1000; i++) {
      const { text, bytes, rows } = dressedTable(random);
      const refusal = refusalOf(bytes);
      if (!refusal) continue;
      refused++;
      const readings = advisedOptions(refusal).map((options) => read(bytes, options));
      expect(readings, JSON.stringify(text)).toContainEqual(rows);
    }
    expect(refused).toBeGreaterThan(0);
  });

  test('for data under a title', () => {
    const text = 'Report\n\n1;5;3\n4;9;6';
    expect(cellsOf(text, advisedOptions(refusalOf(text))[0])).toEqual(['1/5/3', '4/9/6']);
  });
});

describe("R's write.table", () => {
  test.each([...' ,;\t'])('with %j is refused, and read by the columns shown', (separator) => {
    const text = '"mpg" "make"\n"1" 21 "Fiat"\n"2" 22.8 NA\n'.replaceAll(' ', separator);
    const refusal = refusalOf(text);
    expect(refusal).toMatch(/on line 2 .*every row has one more.*write\.table/);
    expect(read(text, advisedOptions(refusal)[0])).toEqual([
      { row: '1', mpg: '21', make: 'Fiat' },
      { row: '2', mpg: '22.8', make: 'NA' },
    ]);
  });

  test('is not blamed for a trailing separator, or for one long row', () => {
    expect(cellsOf('a,b\n1,2,\n3,4,')).toEqual(['1/2', '3/4']);
    expect(refusalOf('a,b\n1,2,3\n4,5')).not.toMatch(/write\.table/);
  });
});

describe('what is written reads back with no options', () => {
  const NAMES = [
    'id',
    'name',
    'Name',
    'Total price',
    'Größe',
    'A',
    'b;c',
    'X|y',
    'P, q',
    '"T"',
    '',
  ];
  const WORDS = ['tea', 'Name', 'id', 'email', 'Total', 'N/A', '-', 'Smith, John', 'a|b', 'a|b|c'];
  const VALUES = ['1', '2', '2024', '3.50', '1,5', '2026-01-31', '-7'];
  const PIECES = [...'a1 é,;\t|"\n\r#\\'];

  function tableFrom({ int, pick, odds }) {
    const jumble = () => Array.from({ length: int(0, 4) }, () => pick(PIECES)).join('');
    const makers = [() => pick(WORDS), () => pick(VALUES), () => pick(VALUES), jumble, () => ''];
    const columns = [
      ...new Set(Array.from({ length: pick([1, 2, 2, 3, 3, 6]) }, () => pick(NAMES))),
    ];
    const kinds = columns.map(() => pick(makers));
    const rows = Array.from({ length: pick([0, 1, 2, 3, 5, 12]) }, () => {
      const isWords = odds(0.25);
      const cell = (i) => (isWords ? pick(WORDS) : (odds(0.2) ? pick(makers) : kinds[i])());
      return Object.fromEntries(columns.map((name, i) => [name, cell(i)]));
    });
    return { columns, rows };
  }

  test.each([...',;\t|'])(
    'with %j, also when each row is appended by a new writer',
    (separator) => {
      const random = chance(separator.charCodeAt(0));
      for (let i = 0; i < 600 * Number(process.env.SCALE ?? 1); i++) {
        const { columns, rows } = tableFrom(random);
        using file = new SplTempFileObject();
        const options = { separator, escapeFormulas: false };
        const atOnce = random.odds(0.8) ? rows.length : 0;
        new CsvFileObject(file, { ...options, columns }).writeRows(rows.slice(0, atOnce));
        for (const row of rows.slice(atOnce)) new CsvFileObject(file, options).writeRow(row);

        const text = textOf(file);
        expect(refusalOf(text), JSON.stringify(text)).toBeUndefined();
        const csv = CsvFileObject.from(text);
        expect([csv.getColumns(), [...csv]], JSON.stringify(text)).toEqual([columns, rows]);
      }
    },
  );

  test.each([
    [[{ a: 'x|y', b: 1 }], 'a,b\n"x|y",1\n'],
    [[{ a: 'x', '': 'y' }], 'a,""\nx,y\n'],
    [
      [
        { A: 'x', B: 'y' },
        { A: 'z', B: 1 },
        { A: 'w', B: 2 },
      ],
      'A,B\nx,y\n"z","1"\nw,2\n',
    ],
    [
      [
        { A: 'x', B: 1 },
        { A: 'y', B: 2 },
      ],
      'A,B\nx,1\ny,2\n',
    ],
  ])('%j has only the quotes that it needs', (rows, text) => {
    using file = new SplTempFileObject();
    new CsvFileObject(file).writeRows(rows);
    expect(textOf(file)).toBe(text);
  });
});

test("R's table of one column gets R's advice, and a title over two columns does not", () => {
  const open = (text, options) => () => [...CsvFileObject.from(text, options)];
  const text = '"x"\n"1" 5\n"2" 6\n';
  expect(open(text)).toThrow('"columns" option to ["row","x"]');
  expect(open(text, { columns: ['row', 'x'], headerLine: 1, separator: ' ' })()).toEqual([
    { row: '1', x: '5' },
    { row: '2', x: '6' },
  ]);
  expect(open('Report\nname,city\nAl,Rome\n')).not.toThrow('write.table');
  expect(open('Item,Price\nTea,3,50\n')).toThrow('a value that lacks quotes');
});
