/**
 * What a release cannot keep. `fails` matches the failures that an entry excuses, and `row` is a phrase
 * from the first cell of its row in `docs/upgrading.md`. An entry that excuses nothing fails the run.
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
    fails:
      /^0\.2\.0\/test\/filesystem\/directories\.test-d\.ts:.*toEqualTypeOf<Either>\(\);\nTS2344/,
    row: 'a directory entry under joined flags',
    reason:
      'An entry cannot be exactly `SplFileInfo | string`, as in 0.2.0, and also have the methods that ' +
      'programs for 0.1.0 call on it.',
  },
];
