import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { defineConfig, type Plugin } from 'vite';
import { meteredInterpreter } from './scripts/metered-interpreter.ts';

/** These two files name no type of any other. */
const declarations: Plugin = {
  name: 'declarations',
  generateBundle() {
    for (const name of ['index', 'types']) {
      const { outputText } = ts.transpileDeclaration(readFileSync(`src/library/${name}.ts`, 'utf8'), {});
      this.emitFile({ type: 'asset', fileName: `${name}.d.ts`, source: outputText });
    }
  },
};

/** HiGHS is made to take its browser's way in Node too. Its WebAssembly is inlined, so it needs no file and no Node module. */
const highsAnywhere: Plugin = {
  name: 'highs-anywhere',
  enforce: 'pre',
  transform(code, id) {
    if (!id.includes('/highs/build/')) return null;
    const anywhere = code
      .replace(/ENVIRONMENT_IS_NODE=[^;]*;/, 'ENVIRONMENT_IS_NODE=false;')
      .replace('await import("node:module")', '{}');
    if (anywhere.includes('import("node:')) throw new Error('HiGHS has changed how it finds itself in Node.');
    return anywhere;
  },
};

// One build for Node, browsers and bundlers: it imports nothing but its own chunks.
export default defineConfig({
  publicDir: false,
  plugins: [declarations, highsAnywhere, meteredInterpreter()],
  build: {
    target: 'es2022',
    outDir: 'dist-library',
    license: { fileName: 'licenses.md' },
    lib: { entry: { index: 'src/library/index.ts' }, formats: ['es'] },
    minify: false,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
