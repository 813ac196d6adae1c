import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitepress';
import { contentsOf, slugOf } from '../scripts/contents.js';
import { CONTENT, OUTPUT, PLACEHOLDER } from '../scripts/paths.js';

const read = (page) => readFileSync(join(CONTENT, page), 'utf8');

/** The pages that a table of contents links to, so that the sidebar cannot drift from it. */
const groupsIn = (folder) =>
  contentsOf(read(`${folder}index.md`)).map(({ heading, pages }) => ({
    text: heading,
    items: pages.map(({ title, name }) => ({
      text: title,
      link: folder + name.replace(/\bindex$/, ''),
    })),
  }));

const reference = Object.entries({
  classes: 'Classes',
  interfaces: 'Interfaces',
  functions: 'Functions',
  'type-aliases': 'Types',
  variables: 'Constants',
}).map(([folder, text]) => ({
  text,
  collapsed: true,
  items: readdirSync(join(CONTENT, 'api', folder)).map((file) => ({
    text: file.replace('.md', ''),
    link: `/api/${folder}/${file.replace('.md', '')}`,
  })),
}));

export default defineConfig({
  title: 'spl-ts',
  description: "PHP's Standard Library for TypeScript",
  base: PLACEHOLDER,
  srcDir: CONTENT,
  outDir: OUTPUT,
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
    anchor: { slugify: slugOf },
    config(markdown) {
      const { fence } = markdown.renderer.rules;
      markdown.renderer.rules.fence = (tokens, index, ...rest) =>
        tokens[index].info === 'mermaid'
          ? `<PatternDiagram source="${encodeURIComponent(tokens[index].content)}" />`
          : fence(tokens, index, ...rest);
    },
  },
  transformPageData({ relativePath, frontmatter }) {
    // A class's members are headings of the third level.
    if (relativePath.startsWith('api/')) {
      Object.assign(frontmatter, { outline: [2, 3], pageClass: 'reference' });
    }
  },
  vite: { build: { target: 'es2022', chunkSizeWarningLimit: 3000 } },
  themeConfig: {
    search: {
      provider: 'local',
      options: {
        // Underscores do not count, so that PHP's `spl_object_id` finds `splObjectId`. A name
        // that has them, such as `SELF_FIRST`, is also found by each of its words.
        miniSearch: {
          options: {
            tokenize: (text) => text.split(/[^\p{L}\p{N}_]+/u),
            processTerm: (term) => {
              const words = term.toLowerCase().split('_').filter(Boolean);
              return words.length > 1 ? [words.join(''), ...words] : words[0];
            },
          },
          searchOptions: { processTerm: (term) => term.toLowerCase().replaceAll('_', '') },
        },
        // The reference is found by its pages and members; the boilerplate under each is left out.
        _render: (source, env, markdown) =>
          markdown.render(
            env.relativePath.startsWith('api/')
              ? source.replace(/^#{4,} [^]*?(?=^#{1,3} |(?![^]))/gm, '')
              : source,
            env,
          ),
      },
    },
    notFound: {
      title: 'Page not found',
      quote: 'This site has no page at this address. Try the search, or start from the manual.',
      linkText: 'Go to the manual',
      linkLabel: 'Go to the manual',
    },
    nav: [
      { text: 'Manual', link: '/' },
      { text: 'Lessons', link: '/lessons/' },
      { text: 'Playground', link: '/playground' },
      { text: 'Pictures', link: '/pictures' },
      { text: 'API', link: '/api/' },
    ],
    sidebar: {
      '/api/': [{ text: 'API reference', link: '/api/' }, ...reference],
      '/lessons/': [{ text: 'The course', link: '/lessons/' }, ...groupsIn('/lessons/')],
      '/': [{ text: 'Introduction', link: '/' }, ...groupsIn('/')],
    },
  },
});
