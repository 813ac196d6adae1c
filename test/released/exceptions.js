/**
 * What a release cannot keep. To add a corrected result, copy the first line of its failure:
 *
 *     {
 *       fails: '0.3.0/test/query/query.test.ts > the name of the test',
 *       row: 'a phrase from the first cell of its row in docs/upgrading.md',
 *       reason: 'Why the old result was wrong.',
 *     },
 *
 * `fails` may also be a regular expression for the whole failure, or a list of either. Each one has to
 * excuse a failure, or the run fails.
 */
export const EXCEPTIONS = [
  {
    fails: /^0\.1\.0\/programs\/own-subscribe\.ts:\d+: override subscribe.*\nTS2416/,
    row: 'the return type of `subscribe()`',
    reason:
      'Programs for 0.2.0 dispose of the result, so an override cannot give a plain function.',
  },
  {
    fails: /^0\.1\.0\/programs\/own-members\.ts:.*\nTS2416/,
    row: 'a subclass member with the name of a newer method',
    reason:
      'Programs for 0.2.0 call these methods, and TypeScript holds a member to its base type.',
  },
  {
    fails: /^0\.1\.0 reference past a payload.*\nwas: .*\nnow: \[PhpObject/,
    row: 'a reference past a `C:` object',
    reason:
      'PHP and 0.2.0 count the values in a payload, and 0.1.0 did not. Where a reference is possible ' +
      'by both counts, one text has two meanings.',
  },
  {
    fails:
      /^0\.1\.0 CSV under names that are numbers.*\nwas: .*\nnow: .*does not look like a header/,
    row: 'a CSV file whose header or separator is in doubt',
    reason:
      'A header of arbitrary numbers is byte for byte a file with no header, whose first row 0.1.0 ' +
      'took for names in silence.',
  },
  {
    fails: [
      /^0\.2\.0\/test\/filesystem\/directories\.test-d\.ts:.*toEqualTypeOf<Either>\(\);\nTS2344/,
      /^0\.1\.0\/signatures\.ts:.*FilesystemIterator<F>\) => it\.current satisfies/,
    ],
    row: 'a directory entry under joined flags',
    reason:
      'An entry cannot be exactly `SplFileInfo | string`, as in 0.2.0, and also have the methods that ' +
      'programs for 0.1.0 call on it.',
  },
  {
    fails: [
      '0.2.0/test/php/serialization.test.ts > a heap that PHP orders otherwise > is served in the order of PHP, or refused until the option says so',
      "0.2.0/test/serialization/released-texts.test.ts > 'a heap that is one to PHP too' is refused without its option, which the error names",
      "0.2.0/test/serialization/released-texts.test.ts > 'a queue that is one to PHP too' is refused without its option, which the error names",
    ],
    row: "PHP's text of a heap of numeric strings",
    reason: 'Such text is byte for byte what 0.1.0 stored, so 0.2.0 was wrong to refuse it.',
  },
  {
    fails: ['utf-8', 'utf-16le', 'utf-16be'].map(
      (encoding) =>
        `0.2.0/test/filesystem/decoding.test.ts > half a surrogate pair cannot be written in ${encoding}`,
    ),
    row: 'half a surrogate pair, written to a file',
    reason: '0.1.0 wrote such text, so 0.2.0 was wrong to refuse it.',
  },
  {
    fails:
      '0.3.0/test/functions/iterator-functions.test.ts > iteratorApply refuses a promise for an answer',
    row: 'an async callback of `iteratorApply`',
    reason: '0.2.0 visited every element, so 0.3.0 was wrong to refuse the call.',
  },
  {
    fails: ['notify', 'notifyAsync'].map(
      (method) =>
        `0.3.0/test/observer/subject.test.ts > observers that keep notifying > may nest 512 rounds of ${method}, and no more`,
    ),
    row: 'rounds of notification that nest more than 512 deep',
    reason: '0.2.0 ran such rounds to their end, so 0.3.0 was wrong to refuse them.',
  },
  {
    fails: [
      "0.3.0/test/serialization/given-options.test.ts > 'php' is no options",
      '0.3.0/test/serialization/given-options.test.ts > 1.5 is no options',
      '0.3.0/test/observer/events.test.ts > 5 is refused as options',
      '0.3.0/test/observer/events.test.ts > once is refused as options',
    ],
    row: 'an index or key where options belong',
    reason:
      'A query passes any string or number as the key, and 0.2.0 rightly answered `query.map(unserialize)` and `Array.from(observers, subject.attach, subject)`.',
  },
  {
    fails: [
      /^0\.[23]\.0\/test\/filesystem\/csv-guess\.test\.ts > does not choose .* in "(Currency,Rate|Rachunek;Główny)\\n/,
      /^0\.[23]\.0\/test\/filesystem\/csv-guess\.test\.ts > refuses to guess at "Shop;Main\\n/,
      /^0\.3\.0\/test\/filesystem\/csv-rules\.test\.ts > each way out .* for "(Details,Values|Sample,Blank)\\n/,
    ],
    row: 'a CSV file whose first line fits its rows',
    reason:
      'These have the shape of `Name,Score` above `Ann,Absent`, or above units, which 0.1.0 and 0.2.0 wrote and read.',
  },
  {
    fails: [
      /^0\.3\.0\/test\/filesystem\/csv-guess\.test\.ts > does not choose .* in "Account;Main\\nOwner;Ann\\n/,
      /^0\.3\.0\/test\/filesystem\/csv-guess\.test\.ts > refuses to guess at "(Account;Main\\n\\nDay|Report\\nname, city)/,
    ],
    row: 'a CSV file with labels or comments above its table',
    reason: '0.2.0 read these files rightly, so 0.3.0 was wrong to refuse them.',
  },
  {
    fails:
      /^0\.2\.0\/test\/filesystem\/csv-guess\.test\.ts > does not choose .* in "English,Deutsch\\n/,
    row: 'a table of text with an empty row in it',
    reason: '0.3.0 read this glossary rightly, and its tests require that.',
  },
  {
    fails: ['from', 'stream'].map(
      (method) =>
        `0.3.0/test/filesystem/options.test.ts > CsvFileObject.${method} refuses options that are not an object, and touches no file`,
    ),
    row: 'a number where `CsvFileObject.from` or `stream` takes options',
    reason:
      'A query passes the index there, and 0.2.0 rightly answered `query.map(CsvFileObject.stream)`.',
  },
  {
    fails: ['0.2.0', '0.3.0'].map(
      (version) =>
        `${version}/test/observer/events.test.ts > a wait with bad options attaches nothing`,
    ),
    row: 'a bare `AbortSignal`',
    reason:
      'The test wants a bare signal refused. It can mean only `{ signal }`, and is now taken so.',
  },
];
