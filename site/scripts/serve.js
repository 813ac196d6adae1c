import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { OUTPUT } from './paths.js';

/** Serves each folder under its path, to this machine alone. */
export async function serve(folders, port = 0) {
  const mounts = Object.entries(folders).map(([base, folder]) => [
    base,
    sirv(folder, { dev: true }),
  ]);
  const server = createServer((request, response) => {
    const [base, handle] = mounts.find(([path]) => request.url.startsWith(path)) ?? [];
    if (!handle) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    handle(request, response);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { origin } = await serve({ '/': OUTPUT }, Number(process.env.PORT ?? 4173));
  console.log(`Open ${origin}/`);
}
