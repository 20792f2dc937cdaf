// Safari's engine, as WebKitGTK on a virtual screen, through plain WebDriver calls.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { findProgram } from '../programs';
import type { Engine } from './engine';

const START_TRIES = 600;
const ENTER = '\uE007';

/** A virtual screen has only Mesa's software OpenGL, in which WebKit's compositor can crash and end the session. */
const NO_OPENGL = { WEBKIT_DISABLE_COMPOSITING_MODE: '1', WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' };

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function command(method: string, address: string, body?: object): Promise<unknown> {
  const response = await fetch(address, { method, body: JSON.stringify(body) });
  const { value } = (await response.json()) as { value: unknown };
  if (!response.ok) throw new Error(`WebKit refused ${address}: ${JSON.stringify(value)}`);
  return value;
}

/** Resolves to the address of a new session, once the driver listens. */
async function openSession(driver: string): Promise<string> {
  const listens = (): Promise<boolean> => command('GET', `${driver}/status`).then(Boolean, () => false);
  for (let tries = 0; tries < START_TRIES && !(await listens()); tries++) await setTimeout(100);
  const { sessionId } = (await command('POST', `${driver}/session`, { capabilities: {} })) as {
    sessionId: string;
  };
  const session = `${driver}/session/${sessionId}`;
  await command('POST', `${session}/window/rect`, { width: 1280, height: 800 });
  return session;
}

export const webkit: Engine = {
  name: 'WebKit',
  debianPackages: 'webkit2gtk-driver xvfb xauth',
  isInstalled: ['WebKitWebDriver', 'xvfb-run', 'xauth'].every((name) => findProgram(name)),
  async launch() {
    const port = await freePort();
    const home = mkdtempSync(join(tmpdir(), 'sightline-webkit-'));
    // In a process group of its own, so that the screen, the driver and the browser all end together.
    const driver = spawn(
      'xvfb-run',
      ['-a', '-s', '-screen 0 1400x900x24', 'WebKitWebDriver', `--port=${port}`],
      {
        detached: true,
        stdio: 'ignore',
        cwd: home,
        env: { ...process.env, ...NO_OPENGL, HOME: home, TMPDIR: home, GDK_BACKEND: 'x11' },
      },
    );
    const ended = once(driver, 'exit');
    const kill = (): void => {
      if (driver.pid && driver.exitCode === null) process.kill(-driver.pid);
    };
    process.once('exit', kill); // a test that is cut short never closes its tab
    const stop = async (): Promise<void> => {
      process.off('exit', kill);
      kill();
      await ended;
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    };
    const session = await openSession(`http://127.0.0.1:${port}`).catch(async (error: unknown) => {
      await stop();
      throw error;
    });
    const post = (path: string, body: object): Promise<unknown> =>
      command('POST', `${session}/${path}`, body);
    return {
      visit: async (url) => void (await post('url', { url })),
      reload: async () => void (await post('refresh', {})),
      evaluate: (expression) => post('execute/sync', { script: `return ${expression}`, args: [] }),
      async click({ x, y }) {
        const actions = [
          { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ];
        await post('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
      },
      async type(text) {
        const actions = [...text.replaceAll('\n', ENTER)].flatMap((value) => [
          { type: 'keyDown', value },
          { type: 'keyUp', value },
        ]);
        await post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
      },
      close: async () => void (await command('DELETE', session).finally(stop)),
    };
  },
};
