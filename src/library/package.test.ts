// The examples of docs/library.md, against the package as it is packed and then installed in another project.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json';

const EXAMPLES = Array.from(
  readFileSync('docs/library.md', 'utf8').matchAll(/```js\n(.*?)```/gs),
  ([, code]) => code,
);
const AS_JSON = `const print = console.log; console.log = (...values) => print(values.map((value) => JSON.stringify(value)).join(' '));\n`;
const commentsOf = (code) =>
  Array.from(code.matchAll(/^console\.log.* \/\/ (.*)$/gm), ([, said]) => `${said}\n`).join('');

const folder = mkdtempSync(join(tmpdir(), 'sightline-'));
const project = join(folder, 'project');
const inFolder = (cwd, command, ...words) =>
  execFileSync(command, words, {
    cwd,
    encoding: 'utf8',
    shell: command === 'npm' && process.platform === 'win32',
  });

function write(name, text) {
  writeFileSync(join(project, name), text);
  return join(project, name);
}

beforeAll(() => {
  // Packing here would run `prepare`, which builds again under the other tests. So a copy without scripts is packed.
  const source = join(folder, 'source');
  for (const path of manifest.files) cpSync(path, join(source, path), { recursive: true });
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: undefined }));
  const packed = join(source, inFolder(source, 'npm', 'pack', '--silent').trim());
  mkdirSync(project);
  write('package.json', '{ "type": "module" }');
  inFolder(project, 'npm', 'install', '--offline', '--silent', '--no-audit', packed);
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('the examples use all that is exported', async () => {
  const names = JSON.parse(
    inFolder(
      project,
      process.execPath,
      write('names.js', "console.log(JSON.stringify(Object.keys(await import('sightline'))));"),
    ),
  );
  expect(names).toEqual(['check', 'count', 'draw', 'family', 'graph', 'patrol', 'plan', 'read', 'solve']);
  for (const name of names) expect(EXAMPLES.join()).toContain(`${name}(`);
});

test.each([...EXAMPLES.entries()])(
  'example %i prints what its comments say, in Node and bundled for a browser',
  async (i, code) => {
    const entry = write(`example-${i}.js`, AS_JSON + code);
    expect(inFolder(project, process.execPath, entry)).toBe(commentsOf(code));
    const warnings = [];
    const outDir = join(project, `bundle-${i}`);
    const rolldownOptions = {
      input: entry,
      output: { entryFileNames: 'main.js' },
      checks: { bundlerTimings: false },
      onwarn: ({ message }) => warnings.push(message),
    };
    await build({
      root: project,
      configFile: false,
      logLevel: 'silent',
      build: { outDir, modulePreload: false, chunkSizeWarningLimit: Infinity, rolldownOptions },
    });
    expect(warnings).toEqual([]);
    expect(inFolder(project, process.execPath, join(outDir, 'main.js'))).toBe(commentsOf(code));
  },
);

test('the examples pass a strict type check, and a misuse does not', () => {
  const misuse =
    "import { family, solve } from 'sightline';\n// @ts-expect-error\nawait solve(family('path:3'), { variant: 'none' });\n";
  const files = [...EXAMPLES, misuse].map((code, i) => write(`typed-${i}.ts`, code));
  for (const [module, moduleResolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: 'es2022',
      types: [],
      module,
      moduleResolution,
    };
    write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
    expect(inFolder(project, process.execPath, resolve('node_modules/typescript/bin/tsc'))).toBe('');
  }
});
