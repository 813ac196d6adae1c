/** What each module may import. Imports run one way, from the later entries to the earlier. */
const layers = {
  exceptions: [],
  core: ['exceptions'],
  'php-array': ['exceptions', 'core'],
  iterators: ['exceptions', 'core', 'php-array'],
  structures: ['exceptions', 'core', 'php-array', 'iterators'],
  observer: ['exceptions', 'core', 'structures'],
  filesystem: ['exceptions', 'core'],
  functions: ['exceptions', 'core'],
  query: ['exceptions', 'core', 'iterators'],
  types: ['exceptions', 'core'],
  testing: ['core'],
  serialization: ['exceptions', 'core', 'php-array', 'iterators', 'structures', 'functions'],
  serializable: ['core', 'php-array', 'iterators', 'structures', 'serialization'],
};

module.exports = {
  root: true,
  ignorePatterns: [
    'dist/',
    'coverage/',
    '.tmp/',
    'test/released/fixtures/',
    'site/.content/',
    'site/.vitepress/cache/',
    'site/.vitepress/.temp/',
    '!site/.vitepress/',
  ],
  env: { es2022: true, node: true },
  parser: '@typescript-eslint/parser',
  plugins: ['@typescript-eslint', 'import-x'],
  extends: ['eslint:recommended', 'plugin:@typescript-eslint/recommended'],
  settings: {
    'import-x/extensions': ['.ts'],
    'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
    'import-x/resolver': { typescript: true },
  },
  rules: {
    eqeqeq: ['error', 'always', { null: 'ignore' }],
    'no-unexpected-multiline': 'off', // Prettier decides where lines break.
    'no-eval': 'error',
    'no-new-func': 'error',
    '@typescript-eslint/no-unused-vars': [
      'error',
      { argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
    ],
  },
  overrides: [
    { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
    { files: ['site/**/*.js'], env: { browser: true } },
    {
      files: ['src/**/*.ts'],
      rules: {
        '@typescript-eslint/explicit-module-boundary-types': 'error',
        'import-x/no-cycle': 'error',
        'import-x/no-restricted-paths': [
          'error',
          {
            basePath: __dirname,
            zones: Object.entries(layers).map(([layer, allowed]) => ({
              target: `src/${layer}`,
              from: 'src',
              except: [layer, ...allowed],
            })),
          },
        ],
        // The barrel has to load in a browser.
        '@typescript-eslint/no-restricted-imports': [
          'error',
          { patterns: [{ regex: '^[^.]', allowTypeImports: true }] },
        ],
      },
    },
  ],
};
