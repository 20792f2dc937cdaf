// Where the server listens, and the addresses that reach it.
import { once } from 'node:events';
import { isIP, isIPv6, type AddressInfo, type Server } from 'node:net';
import type { networkInterfaces } from 'node:os';
import { InputError, messageOf } from '../graph/errors';

export const LOOPBACK = '127.0.0.1';
const USUAL_PORT = 4173;
/** Windows reserves ports by the hundred, and refuses those with EACCES. */
const PORTS_TRIED = 2000;
const PORT_FAULTS: Readonly<Record<string, string>> = { EADDRINUSE: 'in use', EACCES: 'not allowed' };

export function readHost(text: string): string {
  const host = text === 'localhost' ? LOOPBACK : text.replace(/^\[(.*)\]$/, '$1');
  if (isIP(host)) return host;
  throw new InputError(
    `--host must be an IP address of this computer, or 0.0.0.0 for all of them, not "${text}".`,
  );
}

/** Browser storage belongs to a port, so the usual one is tried first and then its successors. */
export async function listen(server: Server, host: string, asked?: number): Promise<AddressInfo> {
  for (let port = asked ?? USUAL_PORT; ; port++) {
    try {
      await once(server.listen(port, host), 'listening');
      return server.address() as AddressInfo;
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (code === 'EADDRNOTAVAIL')
        throw new InputError(
          `${host} is not an address of this computer; --host 0.0.0.0 takes all that are.`,
        );
      if (!(code in PORT_FAULTS)) throw new InputError(`Cannot serve on ${host}: ${messageOf(error)}.`);
      if (asked !== undefined || port === USUAL_PORT + PORTS_TRIED)
        throw new InputError(`Port ${port} is ${PORT_FAULTS[code]}; choose another with --port.`);
    }
  }
}

/** What to tell the user: the address for this computer, then any that other devices can use. */
export function describeAddresses(
  { address, port }: AddressInfo,
  interfaces: typeof networkInterfaces,
): string[] {
  const url = (host: string): string => `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`;
  const everywhere = address === '0.0.0.0' || address === '::';
  const running = `Sightline is running at ${url(everywhere ? LOOPBACK : address)}`;
  if (/^(::ffff:)?127\.|^::1$/.test(address)) return [running];
  if (!everywhere) return [running, 'Anyone on that network can open this address.'];
  const room = Object.entries(interfaces()).flatMap(([name, addresses = []]) =>
    addresses
      // A browser cannot open an IPv6 address that needs its interface named.
      .filter((own) => !own.internal && (own.family === 'IPv4' || (address === '::' && !own.scopeid)))
      .map((own) => `  ${url(own.address)}  (${name})`),
  );
  if (room.length === 0) return [running, 'This computer is on no network, so no other device can reach it.'];
  return [running, 'Anyone on the same network can open:', ...room];
}
