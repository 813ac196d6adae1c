// Writes the API reference, as Markdown.
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application, Converter } from 'typedoc';
import ts from 'typescript';
import { CONTENT, PROJECT } from './paths.js';

const SOURCE_NOTE = `
## Reading it in a signature

Where a parameter is a \`Source\`, pass anything that is [\`Traversable\`](Traversable.md): an array, a
\`Map\`, a \`Set\`, a generator, a generator function, or one of the library's containers or iterators.
You need not write \`V\`, \`K\` or \`S\`.

The package does not export this name. Give a parameter of your own the type \`Traversable<V, K>\`.
`;

/** The barrel, and the one type that has a page although the package does not export it. */
function writeEntry() {
  const [entry, tsconfig] = ['reference.ts', 'reference.tsconfig.json'].map((name) =>
    join(CONTENT, name),
  );
  writeFileSync(
    entry,
    `export * from '../../src/index.js';
     export type { Source } from '../../src/core/source.js';`,
  );
  writeFileSync(
    tsconfig,
    JSON.stringify({
      extends: join(PROJECT, 'tsconfig.json'),
      compilerOptions: { rootDir: PROJECT },
      include: [entry, join(PROJECT, 'src')],
    }),
  );
  return { entryPoints: [entry], tsconfig };
}

/** TypeDoc takes any hyphen after a parameter's name for a separator, even the sign of `-1`. */
function restoreMinusSigns(_context, signature, declaration) {
  for (const tag of declaration ? ts.getJSDocTags(declaration) : []) {
    if (!ts.isJSDocParameterTag(tag)) continue;
    const [sign] = /^-+(?=[^\s-])/.exec(ts.getTextOfJSDocComment(tag.comment) ?? '') ?? [];
    const parsed = sign && signature.comment?.getIdentifiedTag(tag.name.getText(), '@param');
    if (parsed) parsed.content.unshift({ kind: 'text', text: sign });
  }
}

export async function writeReference() {
  const typedoc = await Application.bootstrapWithPlugins({
    name: 'API reference',
    ...writeEntry(),
    plugin: ['typedoc-plugin-markdown'],
    out: join(CONTENT, 'api'),
    readme: 'none',
    entryFileName: 'index',
    excludeInternal: true,
    excludeExternals: true,
    disableSources: true,
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    parametersFormat: 'table',
    sanitizeComments: true,
    validation: { notExported: false },
    logLevel: 'Warn',
  });
  typedoc.converter.on(Converter.EVENT_CREATE_SIGNATURE, restoreMinusSigns);
  const project = await typedoc.convert();
  if (!project) throw new Error('TypeDoc could not read the source');
  await typedoc.generateOutputs(project);
  appendFileSync(join(CONTENT, 'api/type-aliases/Source.md'), SOURCE_NOTE);
}
