/** A seeded source of numbers from 0 to 1 (mulberry32), with the choices that generators need. */
export function chance(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  const pick = (items) => items[int(0, items.length - 1)];
  return { int, pick, odds: (share) => next() < share };
}

const list = (text) => text.split('/');
const NAMES = {
  date: list('Date/Booking day/Valuta/posted/When/Wertstellung'),
  money: list('Amount/Balance/Saldo/Paid in/fee/Net (EUR)'),
  count: list('id/Qty/No./Seats/rank/Stück'),
  person: list('Name/Payee/Holder/author/Empfänger/Driver'),
  place: list('City/Branch/origin/Where/Office/Depot'),
  prose: list('Text/Description/Purpose/remarks/Details/Narrative'),
  code: list('Ref/IBAN/sku/Voucher/Ticket/Batch'),
};
const PEOPLE = list("Ann Lee/Bo/Zoë Müller/Smith, John/O'Neil/José/Kim/Dana Fox/Eli");
const PLACES = list('Oslo/Rome/São Paulo/Köln/New York/Bern/Lyon/Porto');
const PROSE = list('rent/Tea; green/5" nail/card 4411/two\nlines/Café, to go/a|b/Refund/gift 5 €');
const TITLES = list('Statement/Account statement 2026/Report, March 2026/Umsätze/# Export: all');
const LABELS = list('Account/Owner:/Bank/Period/Opening balance/Currency/Exported:/Filter/Name');
const NOTES = list('Main/Ann Lee/EUR/DE02 1203 0000/01.03.2026/1204/all/Example Bank');

const ENCODERS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'utf-16le': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
  'windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
};

/** A table, and a file that holds it in a random mix of the ways that people save one. */
export function dressedTable(random) {
  const { int, pick, odds } = random;
  const point = pick(['.', ',']);
  const dateOf = pick([(d) => `${d}.3.2026`, (d) => `2026-03-${d}`, (d) => `03/${d}/26`]);
  const makers = {
    date: () => dateOf(int(10, 28)),
    money: () => `${pick(['', '-'])}${int(0, 2500)}${point}${int(10, 99)}`,
    count: () => String(int(0, 400)),
    person: () => pick(PEOPLE),
    place: () => pick(PLACES),
    prose: () => (odds(0.15) ? '' : pick(PROSE)),
    code: () => `${pick(['AB', 'TX'])}-${int(100, 999)}`,
  };

  const kinds = Array.from({ length: int(2, 6) }, () => pick(Object.keys(makers)));
  // A table of text alone, under names that tell nothing, can be told from its notes by no one.
  kinds[int(0, kinds.length - 1)] = pick(['date', 'money', 'count']);
  const first = int(0, 5);
  const columns = kinds.map((kind, i) => NAMES[kind][(first + i) % 6]);
  const body = Array.from({ length: pick([2, 3, 5, 6, 9, 20]) }, () =>
    kinds.map((kind) => makers[kind]()),
  );
  if (odds(0.15)) body.push(['Total', ...kinds.slice(1).map((k) => (k === 'money' ? '12' : ''))]);

  const note = () =>
    pick([
      () => [pick(TITLES)],
      () => [pick(LABELS), pick(NOTES)],
      () => [pick(LABELS), makers.money()],
      () => [pick(LABELS), pick(NOTES), pick(NOTES)],
      () => [],
    ])();
  const preamble = Array.from({ length: pick([0, 0, 1, 2, 4, 8, 13]) }, note);
  if (preamble.length && odds(0.5)) preamble.push([]);

  const separator = pick([...',;\t|']);
  const quotesAll = odds(0.25);
  const isPadded = odds(0.25);
  const ending = odds(0.15) ? separator : '';
  const quote = (cell) =>
    quotesAll || cell.includes(separator) || /["\n]/.test(cell)
      ? `"${cell.replaceAll('"', '""')}"`
      : cell;
  const lineOf = (cells) => {
    const padding = isPadded ? Math.max(columns.length - Math.max(cells.length, 1), 0) : 0;
    return cells.map(quote).join(separator) + separator.repeat(padding) + ending;
  };
  const eol = pick(['\n', '\r\n', '\r']);
  const text = [...preamble, columns, ...body].map(lineOf).join(eol) + pick(['', eol]);
  const rows = body.map((cells) => Object.fromEntries(columns.map((name, i) => [name, cells[i]])));
  return { text, bytes: pick(Object.values(ENCODERS))(text), columns, rows };
}

/** Each set of options that an error's message offers as a way out. */
export function advisedOptions(message) {
  const setting = /the "(\w+)" option to (\[.*?"\](?= |,|$)|"(?:\\.|[^"])*"|\d+|true)/g;
  return message
    .split(/, or (?=the ")/)
    .map((way) => [...way.matchAll(setting)].map(([, name, value]) => [name, JSON.parse(value)]))
    .filter((entries) => entries.length)
    .map(Object.fromEntries);
}
