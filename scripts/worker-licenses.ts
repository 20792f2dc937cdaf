import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'vite';

/** Vite lists the licences of what the page bundles, but not of what only a worker does. */
export const workerLicenses = (): Plugin => ({
  name: 'worker-licenses',
  generateBundle() {
    const folders = [...this.getModuleIds()].flatMap(
      (id) => /^[^\0].*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? [],
    );
    const sections = [...new Set(folders)].sort().map((folder) => {
      const files = readdirSync(folder).filter((name) => /^licen[cs]e/i.test(name));
      return [
        `## ${basename(folder)}`,
        ...files.map((name) => readFileSync(`${folder}/${name}`, 'utf8').trim()),
      ].join('\n\n');
    });
    this.emitFile({
      type: 'asset',
      fileName: 'worker.licenses.md',
      source: `${['# Licenses', ...sections].join('\n\n')}\n`,
    });
  },
});
