// Cytoscape only paints for us, and its bundle cannot be shaken. So the app is built from its sources, less the parts below.
// Those sources import lodash and heap, which is why the two are among our dependencies.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';

const ROOT = join(createRequire(import.meta.url).resolve('cytoscape'), '../..');

/** What stands in for its drawing loop, its pointer input, its export of images, its layouts, its graph algorithms, its WebGL renderer, and the layers that it would paint anew after every click. */
const STAND_INS: Readonly<Record<string, string>> = {
  'extensions/renderer/base/redraw.mjs': "export { default } from '/src/ui/canvas/cytoscape-frames.ts';",
  'extensions/renderer/base/load-listeners.mjs':
    "export { default } from '/src/ui/canvas/cytoscape-listeners.ts';",
  'extensions/renderer/canvas/export-image.mjs': 'export default {};',
  'extensions/layout/index.mjs': "import impl from './null.mjs'; export default [{ name: 'null', impl }];",
  'collection/algorithms/index.mjs': "export { default } from './bfs-dfs.mjs';",
  'extensions/renderer/canvas/webgl/drawing-redraw-webgl.mjs': 'export default {};',
  'extensions/renderer/canvas/layered-texture-cache.mjs':
    'export default class { getLayers() {} invalidateElements() {} enqueueElementRefinement() {} }',
};

export function leanCytoscape(): Plugin {
  const { version } = JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8')) as { version: string };
  const sources = { ...STAND_INS, 'version.mjs': `export default '${version}';` };
  const byPath = new Map(
    Object.entries(sources).map(([path, code]) => [normalizePath(`${ROOT}/src/${path}`), code]),
  );
  return {
    name: 'lean-cytoscape',
    apply: 'build',
    config: () => ({ resolve: { alias: { cytoscape: normalizePath(`${ROOT}/src/index.mjs`) } } }),
    load: (id) => byPath.get(id),
    generateBundle() {
      const used = new Set(this.getModuleIds());
      for (const path of byPath.keys())
        if (!used.has(path)) this.error(`Cytoscape no longer has ${path}. Update scripts/lean-cytoscape.ts.`);
    },
  };
}
