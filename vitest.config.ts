import { defineConfig } from 'vitest/config';
import { meteredInterpreter } from './scripts/metered-interpreter.ts';

export default defineConfig({
  plugins: [meteredInterpreter()],
  test: {
    include: ['src/**/*.test.ts'],
    setupFiles: ['src/testing/setup.ts'],
    testTimeout: 120_000,
    server: { deps: { inline: [/\?metered$/] } },
  },
});
