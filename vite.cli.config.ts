import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { defineConfig, type Plugin } from 'vite';
import { meteredInterpreter } from './scripts/metered-interpreter.ts';

/** HiGHS looks for its WebAssembly beside its own chunk. */
const highsRuntime: Plugin = {
  name: 'highs-runtime',
  generateBundle() {
    const source = readFileSync(createRequire(import.meta.url).resolve('highs/runtime'));
    this.emitFile({ type: 'asset', fileName: 'highs.wasm', source });
  },
};

// Everything is bundled, so the command starts quickly and an install has nothing else to fetch.
export default defineConfig({
  publicDir: false,
  plugins: [highsRuntime, meteredInterpreter()],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist-cli',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: {
        main: 'src/cli/main.ts',
        'experiment-worker': 'src/cli/experiment-worker.ts',
        'solve-worker': 'src/cli/solving/solve-worker.ts',
      },
      // One flat folder, so that paths relative to import.meta.url hold in every chunk.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
