// Serves a production build under a sub-path, as a static host would.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

const SUB_PATH = '/some/course/sightline';

export interface Site {
  readonly address: string;
  close(): void;
}

/** `admit` lets a test hold up the request for a file, or have it fail. */
export async function serveSite(
  folder = 'dist',
  admit: (path: string) => boolean | Promise<boolean> = () => true,
): Promise<Site> {
  const files = sirv(folder, { dev: true });
  const server = createServer(async (request, response) => {
    if (!request.url?.startsWith(`${SUB_PATH}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    if (await admit(request.url)) files(request, response);
    else response.writeHead(503).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}/`,
    close: () => server.close().closeAllConnections(),
  };
}
