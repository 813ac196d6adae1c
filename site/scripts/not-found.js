// A host shows `404.html` at any address, so that page cannot know the way to the site's root.
const ROOT = '/__site_root__/';

/** Runs in the page: tries each folder above it for the site's script, and shows `html` from there. */
async function showFromRoot(html, mark, script) {
  for (let folder = new URL('./', location.href); ; folder = new URL('../', folder)) {
    const { ok } = await fetch(new URL(script, folder), { method: 'HEAD' });
    if (ok) {
      document.open();
      document.write(html.replaceAll(mark, () => folder.href));
      document.close();
    }
    if (ok || folder.pathname === '/') return;
  }
}

/** A page that needs no other file. `pageFor` gives VitePress's own 404 page for a root. */
export function notFoundPage(pageFor) {
  // The router takes `/lessons.html` for `/lessons/`. If it knew that page from the start, it would
  // suppose that its text was already here, and load none.
  const html = pageFor(ROOT).replace(/(__VP_HASH_MAP__=)JSON\.parse\(".*?"\);/, '$1{};');
  const [script] = /assets\/app\.[\w-]+\.js/.exec(html);
  const given = JSON.stringify([html, ROOT, script]).replaceAll('<', '\\u003c');
  return `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>404 | spl-ts</title>
<p>There is no page at this address.</p>
<script>(${showFromRoot})(...${given})</script>
</html>
`;
}
