import { CsvFileObject, UnexpectedValueException } from 'spl-ts';
import { describe, expect, test } from 'vitest';
import { chance, dressedTable } from '../support/csv-tables.js';

const read = (content, options) => [...CsvFileObject.from(content, options)];

/** The columns and then the rows, with a slash between cells. */
function tableOf(content, options) {
  const csv = CsvFileObject.from(content, options);
  return [csv.getColumns(), ...[...csv].map(Object.values)].map((cells) => cells.join('/'));
}

test('a table in any dress gives its own rows or a refusal, and nearly always its rows', () => {
  const random = chance(85);
  const large = { read: 0, refused: 0 };
  for (let i = 0; i < 1500; i++) {
    const { text, bytes, columns, rows } = dressedTable(random);
    let found;
    try {
      found = read(bytes);
    } catch (error) {
      expect(error, JSON.stringify(text)).toBeInstanceOf(UnexpectedValueException);
      expect(error.message).toMatch(/"(headerLine|separator)" option/);
    }
    if (found) expect(found, JSON.stringify(text)).toEqual(rows);
    if (columns.length >= 3 && rows.length >= 5) large[found ? 'read' : 'refused']++;
  }
  expect(large.read / (large.read + large.refused)).toBeGreaterThanOrEqual(0.99);
});

test.each([
  [
    'Account;Main\n\nDay;Text;Amount\n1.1.;Tea;-3,50\n2.1.;Bun;-2,00\n3.1.;Jam;-4,10\n',
    ['Day/Text/Amount', '1.1./Tea/-3,50', '2.1./Bun/-2,00', '3.1./Jam/-4,10'],
  ],
  [
    'Bank;Example\n;;\nOwner;Ann;Lee\nIBAN;DE02 1203\n\nOpening;1,00\nWhen;What;Sum\n1.1.;Tea;-3,50',
    ['When/What/Sum', '1.1./Tea/-3,50'],
  ],
  [
    'Summary,,Total\nOpening,,1.00\nClosing,,2.00\n\nDate,Text,Amount,Left\n1/2/26,Tea,1.00,2.00\n1/3/26,Pie,3,5',
    ['Date/Text/Amount/Left', '1/2/26/Tea/1.00/2.00', '1/3/26/Pie/3/5'],
  ],
  ['Account;Main\nOwner;Ann\n\nItem;Qty\ntea;3\npie;4', ['Item/Qty', 'tea/3', 'pie/4']],
  ['Account;Main\n\nDay;Text;Amount\n', ['Day/Text/Amount']],
  ['Report\nname, city\nA, Oslo\nB, Rome\n', ['name/city', 'A/ Oslo', 'B/ Rome']],
  ['"12 inch sale\n\nitem,qty\ntea,3', ['item/qty', 'tea/3']],
  ['Sales\nitem;qty\ntea;3\nTotal;3\nPage 1', ['item/qty', 'tea/3', 'Total/3', 'Page 1/']],
  ['id|item|kg\n1|tea|0,500\n2|bun|1,500\n', ['id/item/kg', '1/tea/0,500', '2/bun/1,500']],
  ['a;b\n1,5;2;\n3,5;4;\n', ['a/b', '1,5/2', '3,5/4']],
  ['name;price, EUR\ntea;3,50\npie;4,50', ['name/price, EUR', 'tea/3,50', 'pie/4,50']],
  ['name,\ntea,3\ncake,4\npie,5\n', ['name/', 'tea/3', 'cake/4', 'pie/5']],
  ['# Source: survey, 2026\nid,name\n1,tea\n2,cake\n', ['id/name', '1/tea', '2/cake']],
  ['#,name\n1,tea', ['#/name', '1/tea']],
  ['a,,b,,c\n1,,2,,3\n', ['a//b/_2/c', '1//2//3']],
  ['day,amount,\n1,5,\n2,7,CR\n', ['day/amount/', '1/5/', '2/7/CR']],
  ['tags\nred|green\nblue|pink\nred|blue', ['tags', 'red|green', 'blue|pink', 'red|blue']],
  ['id,tags\n1,a;b;c\n2,d;e;f', ['id/tags', '1/a;b;c', '2/d;e;f']],
  ['who,what\nAl,tea\nBo,pie\nCy,jam', ['who/what', 'Al/tea', 'Bo/pie', 'Cy/jam']],
  ['t,v,d\n1,2,3\n5,1,2\n4,4,1\n2,2,5', ['t/v/d', '1/2/3', '5/1/2', '4/4/1', '2/2/5']],
  ['Source,Sum\nWeb,pending\nShop,4\nFair,5', ['Source/Sum', 'Web/pending', 'Shop/4', 'Fair/5']],
  ['Currency,Rate\nKrone,offen\nPeso,18', ['Currency/Rate', 'Krone/offen', 'Peso/18']],
  ['mass,speed\nkg,km\n1,2\n2,5', ['mass/speed', 'kg/km', '1/2', '2/5']],
  ['item,qty\ntea,soon\npie,4\njam,5', ['item/qty', 'tea/soon', 'pie/4', 'jam/5']],
  ['time,temp,load\ns,degC,hPa\n0,2,9\n1,7,4', ['time/temp/load', 's/degC/hPa', '0/2/9', '1/7/4']],
  [
    'key,en,fr\nhi,Hi,Salut\n\nname,Name,Nom\nyes,Yes,Oui\nno,No,Non',
    ['key/en/fr', 'hi/Hi/Salut', 'name/Name/Nom', 'yes/Yes/Oui', 'no/No/Non'],
  ],
  [
    'English,Deutsch\ndog,Hund\ncat,Katze\ncow,Kuh\ncity,Stadt\ntree,Baum',
    ['English/Deutsch', 'dog/Hund', 'cat/Katze', 'cow/Kuh', 'city/Stadt', 'tree/Baum'],
  ],
  [
    'English,Deutsch\ndog,Hund\n\ncity,Stadt\nhouse,Haus\ncat,Katze',
    ['English/Deutsch', 'dog/Hund', 'city/Stadt', 'house/Haus', 'cat/Katze'],
  ],
  ['Day,1 Mo,2 Yr\n1.1.26,5.5,4.8', ['Day/1 Mo/2 Yr', '1.1.26/5.5/4.8']],
])('finds the table in %j', (text, table) => expect(tableOf(text)).toEqual(table));

test.each([
  ['2026年1月2日', '1000円'],
  ['2026. 1. 2.', '1000원'],
  ['2. 1. 2026', '-35,00 Kč'],
  ['2 sty 2026', '3,50 zł'],
  ['02/01/2026', '-R$ 9,00'],
  ['٢٠٢٦/٠١/٠٢', '٣٥'],
])('knows %s and %s for values', (day, sum) => {
  const text = `口座;普通\n\n日付;金額\n${`${day};${sum}\n`.repeat(3)}`;
  expect(read(text)).toEqual(Array(3).fill({ 日付: day, 金額: sum }));
});

test.each([
  ['Ware,Menge\n\nTee,offen\nBrot,2\nEi,3', 1, 3],
  ['Merkmal;Angabe\nFarbe;rot\n\nForm;rund\nBreite;30\nHöhe;40\nTiefe;2,5', 1, 4],
  ['Zeit,Druck\n\ns,hPa\n1,30.1\n2,30.2\n3,31', 1, 3],
  ['Page,Views\n/a,100\n/b,20\n/c,120\n\nDay Index,Views\n1/1/24,60\n1/2/24,60', 1, 6],
  ['Account,Main\nDate,Amount\n2026-01-01,3\n2026-01-02,4', 1, 2],
  ['Author,Ann\n\nTeam,Venue\nRed,Oslo\nBlue,Bern', 1, 3],
  ['animal,\ndog,brown\ncat,black\ncow,white', 1, 2],
  ['Rachunek;Główny\n\nOpis;Kwota\nChleb;-3,50 zł\nMleko;-2,00 zł\nSer;-9,00 zł', 1, 3],
  [
    'TOA5,St1,CR1000,123,Std.32,CPU:a.CR1,456,Hourly\nTIMESTAMP,RECORD,AirT\nTS,RN,Deg C\n,,Avg\n' +
      '2024-01-01 00:00,0,1.2\n2024-01-01 01:00,1,1.3',
    2,
    3,
  ],
])('does not choose between two possible headers in %j', (text, one, other) =>
  expect(() => read(text)).toThrow(`Both line ${one} and line ${other} `),
);

test.each([
  ['2024,2025\n1,2', 1],
  [',0\n0,1.5\n1,2.5\n2,3.1', 1],
  [',0,1\n0,1.5,2\n1,2.5,7', 1],
  ['Output\nfarm,2024,2025\nNorth,1500,1990\nSouth,12,7', 2],
  ['0,1,2\n0.5,0.1,0.7\n0.2,0.9,0.3\n0.4,0.6,0.1', 1],
  ['Path,200,404,500\n/a,120,3,0', 1],
  ['Dose,0.5,1,2.5\na,120,3,0', 1],
  ['who,2026-01-05,2026-01-06\nAl,3,4', 1],
])('takes the series in %j for names', (text, line) =>
  expect(CsvFileObject.from(text).getDialect().headerLine).toBe(line),
);

test.each([
  ['1,2\n3,4', /Line 1 .* not look like a header.*"columns"/],
  ['1.1.;Tea;-3,50\n2.1.;Bun;-2,00', /not look like a header/],
  ['7\n8\n9', /not look like a header/],
  ['Report;;\n1;5;3\n4;9;6', /not look like a header/],
  ['Title\n1;2\n3;4', /";" splits the rows .*"separator"/],
  ['Oslo,12,43,77\nBern,13,20,2\nOslo,1,2,0', /not look like a header/],
  ['Sales, by shop\nMonthly report\nteam,venue\nRed,Oslo\nBlue,Bern', /line 1 and line 3/],
  ['Ann,12,43\nBob,13,20\nCy,1,2', /not look like a header/],
  ['Ann,1.25,2.50,3.80\nBob,4.00,1.25,0.50', /not look like a header/],
  ['a,b,a\n1,2,3', /repeats the name "a".*"numberRepeats"/],
  ['id\ttitle\n1\t"Blue" moon\n', /enclosure: ''/],
])('refuses to guess at %j', (text, message) => expect(() => read(text)).toThrow(message));

describe('options', () => {
  test('comment skips lines anywhere but within quotes', () => {
    const text = '// a "note\nid,text\n1,"x\n// kept"\n// 2,y\n3,z\n//';
    expect(tableOf(text, { comment: '//' })).toEqual(['id/text', '1/x\n// kept', '3/z']);
  });

  test('numberRepeats passes over names that are taken', () => {
    expect(tableOf('a,a,a_2,a\n1,2,3,4', { numberRepeats: true })[0]).toBe('a/a_3/a_2/a_4');
  });

  test('an empty enclosure turns quoting off', () => {
    const text = 'id\ttitle\n1\t"Blue" moon\n2\t"\n';
    expect(tableOf(text, { enclosure: '' })).toEqual(['id/title', '1/"Blue" moon', '2/"']);
  });

  test.each([{ comment: '' }, { comment: true }, { numberRepeats: 'yes' }])(
    '%j is refused',
    (bad) => expect(() => read('a', bad)).toThrow(TypeError),
  );
});

test('a value far down under an unnamed cell of the header adds its column', () => {
  const csv = CsvFileObject.from(`a,b,\n${'1,2,\n'.repeat(300)}3,4,CR\n`);
  const rows = [...csv];
  expect([rows[0], rows.at(-1), csv.getColumns()]).toEqual([
    { a: '1', b: '2' },
    { a: '3', b: '4', '': 'CR' },
    ['a', 'b', ''],
  ]);
});

describe('text that is not UTF-8', () => {
  const fileOf = (...cells) => Buffer.concat([Buffer.from('id,text\n1,'), ...cells]);

  test.each([
    ['Да', 'windows-1251', 'c4e0'],
    ['Нет', 'windows-1251', 'cde5f2'],
    ['Ναι', 'windows-1253', 'cde1e9'],
    ['כן', 'windows-1255', 'ebef'],
    ['田中', 'shift_jis', '93639286'],
    ['山田', 'shift_jis', '8e529363'],
    ['男', 'shift_jis', '926a'],
    ['男', 'gbk', 'c4d0'],
    ['女', 'big5', 'a46b'],
    ['김', 'euc-kr', 'b1e8'],
  ])('%s in %s needs the option', (text, encoding, hex) => {
    const bytes = fileOf(Buffer.from(hex, 'hex'));
    expect(() => read(bytes)).toThrow(/line 2 .*"encoding"/);
    expect(read(bytes, { encoding })).toEqual([{ id: '1', text }]);
  });

  test.each(['à', 'Größe', 'São João', '£5', '20 °C', 'm²', 'Nº 1', '«Olá»', '¿Qué?', "L'Haÿ"])(
    '%s is Windows-1252',
    (text) => expect(read(fileOf(Buffer.from(text, 'latin1')))).toEqual([{ id: '1', text }]),
  );
});
