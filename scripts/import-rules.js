// ESLint rules for who may import whom. Type-only and dynamic imports count like any other.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

/** A folder of src/ may import only from those before it. */
export const CORE = [
  'graph',
  'visibility',
  'solvers',
  'robots',
  'picture',
  'formats',
  'documents',
  'experiments',
  'lessons',
  'library',
];
export const BROWSER = ['workers', 'state', 'ui'];
const LAYERS = [...CORE, ...BROWSER, 'cli', 'testing'];

/** @typedef {{ target: string, pos: number }} Import */

/** @type {(file: string, text: string) => Import[]} */
function importsIn(file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const base = resolve(dirname(file), fileName);
    const target = fileName.startsWith('.') && [`${base}.ts`, `${base}.tsx`].find((path) => existsSync(path));
    return target ? [{ target, pos }] : [];
  });
}

/** @type {Map<string, { changed: number, imports: Import[] }>} */
const onDisk = new Map();

/** @type {(file: string) => Import[]} */
function importsOf(file) {
  const changed = statSync(file).mtimeMs;
  if (onDisk.get(file)?.changed !== changed)
    onDisk.set(file, { changed, imports: importsIn(file, readFileSync(file, 'utf8')) });
  return onDisk.get(file).imports;
}

/** @type {(file: string) => string[]} The steps of its path below src/. */
const partsOf = (file) => relative(resolve(import.meta.dirname, '../src'), file).split(sep);

/** @type {(from: string, to: string, seen?: Set<string>) => string[] | undefined} */
function route(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { target } of importsOf(from)) {
    const rest = route(target, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** @type {(objection: (file: string, target: string) => string | false | undefined) => import('eslint').Rule.RuleModule} */
const rule = (objection) => ({
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const message = objection(filename, target);
        if (message) context.report({ message, loc: sourceCode.getLocFromIndex(pos) });
      }
    },
  }),
});

export const importRules = {
  rules: {
    layers: rule((file, target) => {
      const [[from], [to]] = [file, target].map(partsOf);
      const allowed = from === 'cli' ? [...CORE, from] : LAYERS.slice(0, LAYERS.indexOf(from) + 1);
      return !allowed.includes(to) && `${from}/ may not import from ${to}/.`;
    }),
    views: rule((file, target) => {
      const [from, to] = [file, target].map(partsOf);
      const isOwn = from[1] === 'views' && from[2] === to[2];
      return (
        to[1] === 'views' &&
        !isOwn &&
        from[1] !== 'App.tsx' &&
        'Only App imports a view. Move what is shared out of it.'
      );
    }),
    circles: rule((file, target) => {
      const circle = route(target, file)?.map((step) => partsOf(step).join('/'));
      return circle && `This import closes a circle: ${circle.join(' → ')}.`;
    }),
  },
};
