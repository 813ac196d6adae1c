import { below, rewrite, right, wrong } from '../support/answers.js';

export default [
  right('a trial line', below('Licences.instance().take();')),
  right(
    'trial lines that use both',
    below('const pool = Licences.instance(); pool.take(); pool.take(); pool.take();'),
  ),
  right(
    'an eager instance that minds its count, and a trial line',
    rewrite(`class Licences {
      private static only = new Licences();
      private used = 0;
      private constructor() { if (Licences.only) throw new TypeError('No'); }
      static instance = () => Licences.only;
      take() { return this.used < 2 && ++this.used > 0; }
      release() { if (this.used === 0) throw new Error('None is in use'); this.used--; }
    }`),
    below('Licences.instance().take();'),
  ),
  wrong('a new pool each time', 'always returns', [
    'Licences.#instance ??= new Licences();',
    'return new Licences();',
  ]),
  wrong('three licences', 'uses up a licence', ['#free = 2', '#free = 3']),
  wrong('a refusal uses one up', 'uses up a licence', [
    /if \(this.#free === 0[^]*return true;/,
    'return this.#free-- > 0;',
  ]),
  wrong('releases both', 'gives one licence back', ['this.#free++', 'this.#free = 2']),
  wrong('no guard', 'constructor throws', [/if \(Licences.#instance\).*/, '']),
  wrong('releases to the singleton', 'returns its result', [
    'pool.release()',
    'Licences.instance().release()',
  ]),
  wrong('no finally', 'job throws', [
    /try {[^]*release\(\);\s*}/,
    'const result = job(); pool.release(); return result;',
  ]),
  wrong('releases when busy', 'none is free', [
    "if (!pool.take()) return 'busy';\n  try {",
    "try { if (!pool.take()) return 'busy';",
  ]),
  wrong('no default pool', 'unless another', [
    '= Licences.instance(),',
    '= { take: () => true, release() {} },',
  ]),
];
