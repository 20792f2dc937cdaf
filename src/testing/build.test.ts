// What must hold of the built files, whatever the bundler makes of the source.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const scriptsIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .map((name) => ({ name, code: readFileSync(`${folder}/${name}`, 'utf8') }));

test('no chunk imports a worker’s entry, which WebKit would evaluate a second time', () => {
  const scripts = scriptsIn('dist/assets');
  const entries = scripts.flatMap(({ code }) =>
    [...code.matchAll(/new Worker\([^)]*?([\w-]+\.js)/g)].map(([, name]) => name),
  );
  expect(entries).not.toEqual([]);
  const importers = scripts.filter(({ code }) => entries.some((entry) => code.includes(`./${entry}`)));
  expect(importers.map(({ name }) => name)).toEqual([]);
});

test('each build carries the licence of the interpreter that it holds', () => {
  for (const file of ['dist/worker.licenses.md', 'dist-cli/licenses.md', 'dist-library/licenses.md'])
    expect(readFileSync(file, 'utf8'), file).toContain('Fabrice Bellard');
});
