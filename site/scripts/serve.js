import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { OUTPUT } from './paths.js';

/** As a static host does: a folder's address gets its last slash, and a miss gets `404.html`. */
function host(base, folder) {
  const files = sirv(folder, { dev: true });
  const notFound = join(folder, '404.html');
  return (request, response) => {
    const [, path, search] = /^\/*([^?]*)(.*)/.exec(request.url.slice(base.length));
    if (path && !path.endsWith('/') && existsSync(join(folder, path, 'index.html'))) {
      return response.writeHead(302, { location: `${base}${path}/${search}` }).end();
    }
    request.url = `/${path}${search}`;
    files(request, response, () => {
      response.writeHead(404, { 'content-type': 'text/html; charset=utf-8' });
      response.end(existsSync(notFound) ? readFileSync(notFound) : 'Not found');
    });
  };
}

/** Serves each folder under its path, to this machine alone. */
export async function serve(folders, port = 0) {
  const mounts = Object.entries(folders).map(([base, folder]) => [base, host(base, folder)]);
  const server = createServer((request, response) => {
    const [, handle] = mounts.find(([base]) => request.url.startsWith(base)) ?? [];
    if (handle) handle(request, response);
    else response.writeHead(404).end();
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { origin } = await serve({ '/': OUTPUT }, Number(process.env.PORT ?? 4173));
  console.log(`Open ${origin}/`);
}
