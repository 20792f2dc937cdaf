// Installs the dependencies unless they already match the lock file. It runs before any are there.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @typedef {{ version?: string, optional?: boolean, peer?: boolean, os?: string[], cpu?: string[], optionalDependencies?: object }} Locked */

// The bundler's own range, which package.json repeats as "engines".
const [major, minor] = process.versions.node.split('.').map(Number);
if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22)) {
  console.error(
    `Sightline needs Node 20 from 20.19, or Node 22.12 or later, and this is ${process.versions.node}.`,
  );
  process.exit(1);
}

/** @param {string} path */
const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});

/** @type {Record<string, Locked>} */
const locked = readJson('package-lock.json').packages;

/** @param {string} path */
const isInstalled = (path) => readJson(`./${path}/package.json`).version === locked[path].version;

/**
 * Native code comes as optional packages, one for each platform. npm leaves them out in silence under a Node that
 * they do not support, and those installed on another platform are the wrong ones.
 * @param {string} path
 */
function lacksNativeCode(path) {
  const builds = Object.keys(locked[path].optionalDependencies ?? {})
    .map((name) => [`${path}/node_modules/${name}`, `node_modules/${name}`].find((at) => at in locked) ?? '')
    .filter((at) => locked[at].os?.includes(process.platform) && locked[at].cpu?.includes(process.arch));
  return builds.length > 0 && !builds.some(isInstalled);
}

const isMissing = Object.entries(locked).some(
  ([path, { optional, peer }]) => !optional && !peer && (!isInstalled(path) || lacksNativeCode(path)),
);

if (isMissing) {
  // During `npm install -g` of a git address, npm hands its own flags down to this script.
  const command =
    'npm ci --include=dev --include=optional --ignore-scripts --global=false --location=project --dry-run=false --prefix=.';
  process.exit(
    spawnSync(command, { stdio: ['ignore', process.stderr, process.stderr], shell: true }).status ?? 1,
  );
}
