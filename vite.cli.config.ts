import { defineConfig } from 'vite';

// Everything but the package's own dependencies is bundled, so the command starts quickly.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true, external: ['highs', 'sirv'] },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist-cli',
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      input: { main: 'src/cli/main.ts', 'experiment-worker': 'src/cli/experiment-worker.ts' },
      // One flat folder, so that paths relative to import.meta.url hold in every chunk.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
