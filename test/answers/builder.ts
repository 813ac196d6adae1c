import { rewrite, right, wrong } from '../support/answers.js';

export default [
  right(
    'a tree, numbered late',
    rewrite(`class ContentsBuilder {
      private chapters = [];
      chapter(title) { this.chapters.push([title]); return this; }
      section(title) { this.chapters.at(-1).push(title); return this; }
      build = () => this.chapters.flatMap((titles, i) =>
        titles.map((title, j) => (i + 1) + (j ? '.' + j : '') + ' ' + title));
    }`),
  ),
  right('replaces the mark', ['line.slice(2)', "line.replace('# ', '')"]),
  wrong('sections count on', 'numbers the chapters', ['this.#section = 0;', '']),
  wrong('hands out its array', 'carry on', ['[...this.#lines]', 'this.#lines']),
  wrong('build() restarts the sections', 'carry on', [
    'return [...',
    'this.#section = 0; return [...',
  ]),
  wrong('the first word of a title', 'the rest of each', ['line.slice(3)', "line.split(' ')[1]"]),
  wrong('drops every #', 'the rest of each', ['line.slice(2)', "line.replaceAll('#', '').trim()"]),
  wrong('a mark with no space', 'skips', ["startsWith('## ')", "startsWith('##')"]),
];
