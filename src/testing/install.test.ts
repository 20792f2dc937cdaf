import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { run, serving, temporaryFolder } from './command';

test('the package solves with ilp and serves with nothing else installed', async () => {
  const folder = temporaryFolder();
  for (const path of ['package.json', ...manifest.files])
    cpSync(path, join(folder, path), { recursive: true });
  const command = join(folder, manifest.bin.sightline);
  expect(run('solve --family grid:3,3 --algorithm ilp', '', command).stdout).toMatch(/^μ = 5, proved/);
  expect(await (await fetch(await serving('', command))).text()).toContain('<title>Sightline');
});

/** Runs the install script in a project with these packages, under an npm that only says that it was called. */
function install(installed, node = process.versions.node) {
  const cwd = temporaryFolder();
  const put = (path, text) => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text, { mode: 0o755 });
  };
  const native = (os) => ({ version: '1', optional: true, os: [os], cpu: [process.arch] });
  const packages = {
    '': {},
    'node_modules/bundler': { version: '1', optionalDependencies: { here: '1', elsewhere: '1' } },
    'node_modules/here': native(process.platform),
    'node_modules/elsewhere': native('aix'),
  };
  put('package-lock.json', JSON.stringify({ packages }));
  for (const name of installed) put(`node_modules/${name}/package.json`, '{ "version": "1" }');
  put('tools/npm', '#!/bin/sh\necho called npm $1');
  put('tools/npm.cmd', '@echo called npm %1');
  put('as-node.cjs', `Object.defineProperty(process.versions, 'node', { value: '${node}' })`);
  return spawnSync(process.execPath, ['--require', './as-node.cjs', resolve('scripts/install.js')], {
    cwd,
    encoding: 'utf8',
    env: { PATH: join(cwd, 'tools') + delimiter + process.env.PATH },
  });
}

test('an install that lacks this platform’s native code is done again, and a whole one is left alone', () => {
  expect(install([]).stderr).toContain('called npm ci');
  expect(install(['bundler']).stderr).toContain('called npm ci');
  expect(install(['bundler', 'elsewhere']).stderr).toContain('called npm ci');
  expect(install(['bundler', 'here'])).toMatchObject({ status: 0, stderr: '' });
});

test('we ask for the Node that the bundler does', () => {
  expect(manifest.engines).toEqual(
    JSON.parse(readFileSync('node_modules/vite/package.json', 'utf8')).engines,
  );
  for (const node of ['20.19.0', '22.12.0', '23.0.0', '24.1.0'])
    expect(install([], node).stderr, node).toContain('called npm ci');
  for (const node of ['18.20.0', '20.18.3', '21.7.3', '22.0.0', '22.11.0'])
    expect(install([], node)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`this is ${node}`),
    });
});
