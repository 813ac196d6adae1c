import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { Application } from 'typedoc';
import { expandExcerpts } from './excerpts.js';
import { CONTENT, PROJECT } from './paths.js';

/** A lesson links to its program, and shows the output that the tests hold it to. */
const PROGRAM =
  /^\[([\w-]+)\.ts\]\(\.\.\/\.\.\/(examples\/lessons\/[\w-]+\.ts)\)\n\n```text\n([^]*?)```/gm;

/** A page of the manual shows a program by a link that is a paragraph of its own. */
const EXAMPLE = /^\[[\w-]+\.ts\]\(\.\.\/(examples\/[\w/-]+\.ts)\)$/gm;

const read = (...path) => readFileSync(join(...path), 'utf8');

/** Copies the manual and the README, with the source that they link to. */
function copyPages() {
  const expanded = (page) =>
    expandExcerpts(read(PROJECT, page), page).text.replace(
      EXAMPLE,
      (_, path) => `\`\`\`ts\n${read(PROJECT, path)}\`\`\``,
    );
  cpSync(join(PROJECT, 'docs'), CONTENT, { recursive: true });
  for (const page of readdirSync(CONTENT, { recursive: true })) {
    if (page.endsWith('.md')) writeFileSync(join(CONTENT, page), expanded(`docs/${page}`));
  }
  writeFileSync(join(CONTENT, 'index.md'), expanded('README.md').replaceAll('](docs/', '](./'));
}

/** Puts each lesson's programs on its page, and lists them for the playground. */
function expandLessons() {
  const programs = [];
  for (const page of readdirSync(join(CONTENT, 'lessons'))) {
    const text = read(CONTENT, 'lessons', page);
    const expanded = text.replace(PROGRAM, (_, name, path, output) => {
      const code = read(PROJECT, path);
      programs.push({ name, lesson: /^# (.*)/.exec(text)[1], code, output });
      const link = `[Run \`${name}.ts\` in the playground](../playground.md?program=${name})`;
      return `\`\`\`ts\n${code}\`\`\`\n\nIt prints:\n\n\`\`\`text\n${output}\`\`\`\n\n${link}`;
    });
    writeFileSync(join(CONTENT, 'lessons', page), expanded);
  }
  writeFileSync(join(CONTENT, 'programs.json'), JSON.stringify(programs));
}

async function writeReference() {
  const typedoc = await Application.bootstrapWithPlugins({
    name: 'API reference',
    entryPoints: [join(PROJECT, 'src/index.ts')],
    tsconfig: join(PROJECT, 'tsconfig.json'),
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
  const project = await typedoc.convert();
  if (!project) throw new Error('TypeDoc could not read the source');
  await typedoc.generateOutputs(project);
}

/** Gathers the README, the manual, the API reference and the built library. */
export async function gather() {
  rmSync(CONTENT, { recursive: true, force: true });
  copyPages();
  expandLessons();
  await writeReference();

  // The playground's worker has no origin, and so can fetch nothing: it is handed one script.
  buildSync({
    stdin: {
      contents: `import './serializable/index.js'; export * from './index.js';`,
      resolveDir: join(PROJECT, 'dist/esm'),
    },
    bundle: true,
    keepNames: true,
    globalName: 'library',
    outfile: join(CONTENT, 'library.txt'),
  });
}
