// VitePress builds for one base path. This turns its output into files that work under any.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import ts from 'typescript';
import { notFoundPage } from './not-found.js';
import { OUTPUT, PLACEHOLDER } from './paths.js';

/** Makes every string that holds the placeholder ask the page for the real base. */
function relocateScript(code) {
  const places = [];
  const visit = (node) => {
    const isText = ts.isStringLiteral(node) || ts.isTemplateLiteral(node);
    if (isText && node.getText().includes(PLACEHOLDER)) places.unshift(node);
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true));
  return places.reduce(
    (text, { end }) =>
      `${text.slice(0, end)}.replaceAll("${PLACEHOLDER}",siteBase)${text.slice(end)}`,
    code,
  );
}

/**
 * Runs in a page. Some servers answer `/lessons` with `/lessons/index.html`, or `/csv/` with
 * `/csv.html`, and the page's relative links would then start from the wrong folder.
 */
function mendAddress(isIndex) {
  const { pathname, search, hash } = location;
  const isRight = isIndex ? /\/(index(\.html)?)?$/.test(pathname) : !pathname.endsWith('/');
  if (!isRight)
    location.replace((isIndex ? `${pathname}/` : pathname.slice(0, -1)) + search + hash);
}

/** `root` leads from the page to the site's root. */
function withRoot(html, root) {
  const findBase = `<script>var siteBase=new URL("${root}",location.href).pathname</script>`;
  // The router changes the address without a reload, so relative links have to be pinned first.
  const pinLinks =
    '<script>__VP_SITE_DATA__.base=siteBase;for(const a of document.links)' +
    'if(a.getAttribute("href")[0]===".")a.href=a.pathname+a.search+a.hash</script>';
  return html
    .replaceAll(`="${PLACEHOLDER}`, `="${root}`)
    .replace('<head>', `<head>${findBase}`)
    .replace('</body>', `${pinLinks}</body>`);
}

function relocatePage(html, name) {
  if (name === '404.html') return notFoundPage((root) => withRoot(html, root));
  const root = '../'.repeat(name.split(sep).length - 1) || './';
  const mend = `<script>(${mendAddress})(${basename(name) === 'index.html'})</script>`;
  return withRoot(html, root).replace('</title>', () => `</title>${mend}`);
}

export function relocate() {
  for (const name of readdirSync(OUTPUT, { recursive: true }).filter((one) =>
    /\.(html|js)$/.test(one),
  )) {
    const path = join(OUTPUT, name);
    const text = readFileSync(path, 'utf8');
    if (!text.includes(PLACEHOLDER)) continue;
    writeFileSync(path, name.endsWith('.js') ? relocateScript(text) : relocatePage(text, name));
  }
}
