import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { run, serving } from '../testing/command';
import { describeAddresses, listen } from './listen';

const PAGE = readFileSync('dist/index.html', 'utf8');
const textAt = async (address, headers) => (await fetch(address, { headers })).text();

test('serve serves the app on loopback, and names a port that is taken', async () => {
  const address = await serving();
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await textAt(address)).toBe(PAGE);
  expect(run(`serve --port ${new URL(address).port}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('in use'),
  });
});

// Only Linux answers on the whole loopback range.
test.runIf(process.platform === 'linux')('--host listens there and nowhere else', async () => {
  const address = await serving('--host 127.0.0.2');
  expect(address).toMatch(/^http:\/\/127\.0\.0\.2:\d+\/$/);
  expect(await textAt(address)).toBe(PAGE);
  await expect(fetch(address.replace('127.0.0.2', '127.0.0.3'))).rejects.toThrow();
});

test('no odd request ends the server or reaches outside the app', async () => {
  const address = await serving();
  for (const range of ['bytes=500-100', 'bytes=-5', 'bytes=0-0', 'bytes=99999999-', 'bytes=1-2,5-6', 'x'])
    expect(await textAt(address, { range }), range).toBe(PAGE);
  for (const path of ['/%', '/%00', '/../package.json', '/..%2fdist-cli/main.js', '/icon.svg/x', '/assets']) {
    const response = await new Promise((resolve) => get(address, { path }, resolve));
    expect(response.resume().statusCode, path).toBe(404);
  }
  expect(await textAt(address)).toBe(PAGE);
});

/** A server that the system refuses with the code that `fault` gives for a port, if any. */
function refusing(fault) {
  const server = new EventEmitter();
  server.listen = (port, address) => {
    const code = fault(port);
    server.address = () => ({ address, port });
    queueMicrotask(() => server.emit(code ? 'error' : 'listening', Object.assign(new Error(code), { code })));
    return server;
  };
  return server;
}

test('ports that Windows has reserved are passed over, unless one was asked for', async () => {
  const server = refusing((port) => (port === 4173 ? 'EADDRINUSE' : port < 4300 && 'EACCES'));
  expect(await listen(server, '127.0.0.1')).toMatchObject({ port: 4300 });
  await expect(listen(server, '127.0.0.1', 4200)).rejects.toThrow('Port 4200 is not allowed');
});

test.each([
  ['EACCES', /not allowed; choose another/],
  ['EADDRNOTAVAIL', /not an address of this computer/],
  ['EAFNOSUPPORT', /Cannot serve on ::1/],
])('%s on every port is explained', async (code, message) => {
  const server = refusing(() => code);
  await expect(listen(server, '::1')).rejects.toThrow(message);
});

test('the addresses printed are those that the room can use', () => {
  const lo = [{ address: '127.0.0.1', family: 'IPv4', internal: true }];
  const wifi = [
    { address: '192.0.2.7', family: 'IPv4' },
    { address: 'fe80::7', family: 'IPv6', scopeid: 3 },
    { address: '2001:db8::7', family: 'IPv6', scopeid: 0 },
  ];
  const told = (address, interfaces = { lo, wifi }) =>
    describeAddresses({ address, port: 4173 }, () => interfaces).join('\n');
  const hosts = (address) => [...told(address).matchAll(/http:\/\/(\S+):4173\//g)].map(([, host]) => host);
  expect(hosts('0.0.0.0')).toEqual(['127.0.0.1', '192.0.2.7']);
  expect(hosts('::')).toEqual(['127.0.0.1', '192.0.2.7', '[2001:db8::7]']);
  expect(hosts('192.0.2.7')).toEqual(['192.0.2.7']);
  expect(told('::1')).toBe('Sightline is running at http://[::1]:4173/');
  expect(told('0.0.0.0', { lo })).toContain('on no network');
});
