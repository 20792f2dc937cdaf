import { existsSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { InputError } from '../graph/errors';
import { describeAddresses, listen, LOOPBACK, readHost } from './listen';
import type { Command } from './options';
import { write } from './output';

/** Whatever goes wrong with a request costs only that request. */
function guarded(files: RequestListener): RequestListener {
  return (request, response) => {
    // A server may ignore ranges. The app asks for none, and sirv miscounts or throws on several kinds.
    delete request.headers.range;
    response.on('pipe', (file) => {
      file.on('error', () => response.destroy());
      response.on('close', () => file.destroy());
    });
    try {
      files(request, response);
    } catch {
      response.destroy();
    }
  };
}

export const serve: Command = {
  name: 'serve',
  operands: '',
  summary: 'serve the app and print its address (the default command)',
  flags: ['host', 'port'],
  async run(options) {
    const host = readHost(options.text('host') ?? LOOPBACK);
    const port = options.number('port', { kind: 'integer', min: 0, max: 65_535 });
    const folder = fileURLToPath(new URL(/* @vite-ignore */ '../dist', import.meta.url));
    if (!existsSync(folder)) throw new InputError('The app is not built; run npm run build.');
    const { default: sirv } = await import('sirv');
    const server = createServer(guarded(sirv(folder, { dev: true, etag: true })));
    write(`${describeAddresses(await listen(server, host, port), networkInterfaces).join('\n')}\n`);
    return 0;
  },
};
