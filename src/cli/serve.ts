import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { InputError } from '../graph/errors';
import type { Command } from './options';
import { write } from './output';

const HOST = '127.0.0.1';
const USUAL_PORT = 4173;

/** Browser storage belongs to a port, so the usual one is tried first and then its successors. */
async function listen(server: Server, asked: number | undefined): Promise<void> {
  for (let port = asked ?? USUAL_PORT; ; port++) {
    try {
      await once(server.listen(port, HOST), 'listening');
      return;
    } catch (error) {
      const inUse = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
      if (inUse && asked === undefined) continue;
      throw new InputError(
        `Port ${port} is ${inUse ? 'in use' : 'not allowed'}; choose another with --port.`,
      );
    }
  }
}

export const serve: Command = {
  name: 'serve',
  operands: '',
  summary: 'serve the app on this computer and print its address (the default command)',
  flags: ['port'],
  async run(options) {
    const port = options.number('port', { kind: 'integer', min: 0, max: 65_535 });
    const folder = fileURLToPath(new URL(/* @vite-ignore */ '../dist', import.meta.url));
    if (!existsSync(folder)) throw new InputError('The app is not built; run npm run build.');
    const { default: sirv } = await import('sirv');
    const server = createServer(sirv(folder, { dev: true, etag: true }));
    await listen(server, port);
    write(`Sightline is running at http://${HOST}:${(server.address() as AddressInfo).port}/\n`);
    return 0;
  },
};
