import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { contentSecurityPolicy } from './scripts/content-security-policy.ts';
import { leanCytoscape } from './scripts/lean-cytoscape.ts';
import { meteredInterpreter } from './scripts/metered-interpreter.ts';
import { workerLicenses } from './scripts/worker-licenses.ts';

// HiGHS imports node:module only when it finds itself in Node.
const rolldownOptions = { external: ['node:module'], checks: { bundlerTimings: false } };

// WebKit evaluates a worker's entry again when a chunk imports it, so whatever chunks share must stay out of the entry.
const apartFromEntry = {
  name: 'worker-shared',
  tags: ['$initial' as const],
  test: (id: string) => !id.endsWith('/workers/worker.ts'),
};

// The service worker has a build of its own, which takes none of the settings below.
const serviceWorkerBuild: Plugin = {
  name: 'service-worker-build',
  config: () => ({ logLevel: 'warn', build: { license: { fileName: 'sw.licenses.md' } } }),
};

export default defineConfig({
  base: './',
  worker: {
    format: 'es',
    plugins: () => [meteredInterpreter(), workerLicenses()],
    rolldownOptions: { ...rolldownOptions, output: { codeSplitting: { groups: [apartFromEntry] } } },
  },
  build: {
    // The oldest browsers supported. The README names them, and index.html tells older ones.
    target: ['chrome111', 'edge111', 'firefox115', 'safari16.4', 'ios16.4'],
    rolldownOptions,
    // WebKit remembers a preload that failed, even across a reload.
    modulePreload: false,
    chunkSizeWarningLimit: 900,
    license: { fileName: 'licenses.md' },
  },
  plugins: [
    react(),
    leanCytoscape(),
    meteredInterpreter(),
    contentSecurityPolicy(),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/workers',
      filename: 'sw.ts',
      injectRegister: false,
      manifest: {
        name: 'Sightline',
        short_name: 'Sightline',
        description: 'Explore, teach and solve the mutual-visibility problem on graphs.',
        theme_color: '#0072b2',
        background_color: '#ffffff',
        icons: [192, 512].map((size) => ({
          src: `icon-${size}.png`,
          sizes: `${size}x${size}`,
          type: 'image/png',
        })),
      },
      // The defaults would leave out HiGHS, which is WebAssembly and over 2 MiB.
      injectManifest: {
        globPatterns: ['**/*.{html,js,css,svg,woff2,wasm}'],
        maximumFileSizeToCacheInBytes: 12_000_000,
        rollupFormat: 'iife',
        buildPlugins: { vite: [serviceWorkerBuild] },
      },
    }),
  ],
});
