// Installs the dependencies unless they already match the lock file. It runs before any are there.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Sightline needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

/** @param {string} path */
const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});

/** @type {Record<string, { version?: string, optional?: boolean, peer?: boolean }>} */
const locked = readJson('package-lock.json').packages;
const isMissing = Object.entries(locked).some(
  ([path, { version, optional, peer }]) =>
    !optional && !peer && readJson(`./${path}/package.json`).version !== version,
);

if (isMissing) {
  // During `npm install -g` of a git address, npm hands its own flags down to this script.
  const command =
    'npm ci --include=dev --ignore-scripts --global=false --location=project --dry-run=false --prefix=.';
  process.exit(
    spawnSync(command, { stdio: ['ignore', process.stderr, process.stderr], shell: true }).status ?? 1,
  );
}
