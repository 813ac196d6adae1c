// Puts each lesson's programs and exercise on its page, and lists them for the playground.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleChecks } from './bundles.js';
import { contentsOf, slugOf } from './contents.js';
import { CONTENT, PROJECT } from './paths.js';

/** A lesson links to its program, and shows the output that the tests hold it to. */
const PROGRAM =
  /^\[([\w-]+)\.ts\]\(\.\.\/\.\.\/(examples\/lessons\/[\w-]+\.ts)\)\n\n```text\n([^]*?)```/gm;
const STARTER = /^\[starter\.ts\]\(\.\.\/\.\.\/(examples\/exercises\/([\w-]+)\/starter\.ts)\)$/gm;
const SOLUTION = /^\[solution\.ts\]\(\.\.\/\.\.\/(examples\/exercises\/[\w-]+\/solution\.ts)\)$/gm;

const read = (...path) => readFileSync(join(...path), 'utf8');

/** Four backticks, because a program may hold three. */
const fenced = (language, code) => `\`\`\`\`${language}\n${code}\`\`\`\``;
const playgroundLink = (text, name) => `[${text}](../playground.md?program=${name})`;

function expandLesson(markdown) {
  const programs = [];
  const text = markdown
    .replace(PROGRAM, (_, name, path, output) => {
      const code = read(PROJECT, path);
      programs.push({ name, code, output });
      return [
        fenced('ts', code),
        'It prints:',
        fenced('text', output),
        playgroundLink(`Run \`${name}.ts\` in the playground`, name),
      ].join('\n\n');
    })
    .replace(STARTER, (_, path, pattern, offset, page) => {
      const [name, code] = [`${pattern}-exercise`, read(PROJECT, path)];
      const heading =
        page
          .slice(0, offset)
          .match(/(?<=^## ).+/gm)
          ?.at(-1) ?? '';
      programs.push({ name, code, anchor: slugOf(heading), checks: bundleChecks(pattern) });
      return [
        `<figure class="excerpt">\n<figcaption>${path}</figcaption>`,
        fenced('ts', code),
        '</figure>',
        `${playgroundLink('Open the exercise in the playground', name)}, where Run checks your answer.`,
      ].join('\n\n');
    })
    .replace(
      SOLUTION,
      (_, path) => `::: details Show the solution\n\n${fenced('ts', read(PROJECT, path))}\n\n:::`,
    );
  return { text, programs };
}

export function expandLessons() {
  const pages = contentsOf(read(CONTENT, 'lessons/index.md')).flatMap((part) => part.pages);
  const lessons = pages.map(({ title, name: page }) => {
    const path = join(CONTENT, 'lessons', `${page}.md`);
    const { text, programs } = expandLesson(read(path));
    writeFileSync(path, text);
    return { title, page, programs };
  });
  const withPrograms = lessons.filter(({ programs }) => programs.length);
  writeFileSync(join(CONTENT, 'lessons.json'), JSON.stringify(withPrograms));
}
