// The released tests that users' programs do not depend on. A test of behaviour does not belong here:
// if it fails, undo the break, or list the corrected result in `../exceptions.js`.

/** Files that are not stored. */
export const FILES_LEFT_OUT = [
  // The docs. Their examples, lessons and exercises are recorded as programs.
  'test/docs/course.test.ts',
  'test/docs/examples.test.ts',
  'test/docs/excerpts.test.ts',
  'test/docs/exercises.test.ts',
  'test/docs/lessons.test.ts',
  // The exact list of exports, and their doc comments. The `builds` check looks for each old name.
  'test/package/exports.test.ts',
  // These build the repository from its git checkout. `npm run test:package` does that for today's.
  'test/package/install.test.ts',
  'test/install/install.test.ts',
];

/** Tests whose result is ignored, in files that also test behaviour. */
export const TESTS_LEFT_OUT = [
  // Sizes.
  /\/bundle\.test\.ts > \w+ bundles to at most \d+ bytes$/,
  // The exact list of exports.
  /\/builds\.test\.ts > .* > gets the names of the barrel, and no others$/,
  // Internals: these name a function, a shared chunk or a source file.
  /\/bundle\.test\.ts > the equality tester is in every bundle but one for production$/,
  /\/builds\.test\.ts > .* > runs the bundle, under the names of the source$/,
  /\/source-maps\.test\.ts > a stack trace from \S+ names the line of the source$/,
];
