import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { metered } from './meter-wasm.ts';

const QUERY = '?metered';

/** Gives `FILE.wasm?metered` as base64 text, which loads alike in a worker, in Node and through a user's bundler. */
export const meteredInterpreter = (): Plugin => ({
  name: 'metered-interpreter',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith(QUERY)) return null;
    const code = metered(readFileSync(id.slice(0, -QUERY.length)));
    return { code: `export default '${code.toString('base64')}';`, moduleType: 'js' };
  },
});
