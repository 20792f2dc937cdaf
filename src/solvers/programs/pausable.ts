// QuickJS cannot pause a call, but it can pause a generator. So each named function that loops gets a generator as its
// body, which yields when the host asks. Every line keeps its number. What is not rewritten, such as a callback, runs
// on to its end or to the cap on work.
import { parse, type AnyNode, type CallExpression, type Function as FunctionNode } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import MagicString from 'magic-string';

/** The guest's name for the machine's cells: whether to pause, and the line of the call that is being made. */
export const CELLS = '$$cells';
export const DRAIN = '$$drain';
/** The export that holds the generator of the default export. */
export const ENTRY = '$$entry';

/** The methods whose line is shown. */
const TOLD = /^(add|remove|clear|canAdd|invisiblePairs|log|info|warn|error|debug)$/;
const LOOP = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;
/** Where a `yield` would belong to something else. */
const BORDER = /Function|^PropertyDefinition$|^StaticBlock$/;

type Found = readonly [node: AnyNode, ancestors: readonly AnyNode[]];

const isFunction = (node?: AnyNode | null): node is AnyNode & FunctionNode =>
  !!node && /Function/.test(node.type);
const isInside = (inner: AnyNode, outer: AnyNode): boolean =>
  inner.start >= outer.start && inner.end <= outer.end;
const lineOf = (node: AnyNode): number => node.loc?.start.line ?? 0;
const calleeOf = ({ callee, optional, start }: CallExpression): string =>
  callee.type === 'Identifier' && callee.start === start && !optional ? callee.name : '';

/** The function in whose own body the node stands. */
function ownerOf([node, ancestors]: Found): AnyNode | undefined {
  const owner = ancestors.findLast((other) => other !== node && BORDER.test(other.type));
  return isFunction(owner) && isInside(node, owner.body) ? owner : undefined;
}

/** The name by which alone a function is called: that of its declaration or its `const`, or `ENTRY`. */
function nameOf([node, ancestors]: Found): string | undefined {
  const [declaration, parent] = ancestors.slice(-3);
  if (!isFunction(node) || node.async || node.generator || node.body.type !== 'BlockStatement')
    return undefined;
  if (node.id) return node.type === 'FunctionDeclaration' ? node.id.name : undefined;
  if (parent.type === 'ExportDefaultDeclaration') return ENTRY;
  const isConstant = declaration.type === 'VariableDeclaration' && declaration.kind === 'const';
  return isConstant && parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier'
    ? parent.id.name
    : undefined;
}

/** The functions that loop or call others, and that behave the same as generators. */
function rewritable(all: readonly Found[], bound: readonly string[]): Map<AnyNode, string> {
  const usesSelf = all.filter(([{ type }]) => type === 'ThisExpression' || type === 'MetaProperty');
  const named = all.flatMap((found) => {
    const [[node], name] = [found, nameOf(found)];
    const isPlain = name && bound.indexOf(name) === bound.lastIndexOf(name);
    return isPlain && !usesSelf.some(([use]) => isInside(use, node)) ? [[node, name] as const] : [];
  });
  const names = new Set(named.map(([, name]) => name));
  const mayLast = ([node]: Found): boolean =>
    LOOP.test(node.type) || (node.type === 'CallExpression' && names.has(calleeOf(node)));
  const owners = new Set(all.filter(mayLast).map(ownerOf));
  return new Map(named.filter(([node]) => owners.has(node)));
}

function isTold(node: AnyNode): boolean {
  const name = node.type === 'MemberExpression' ? node.property : node;
  return name.type === 'Identifier' && TOLD.test(name.name);
}

const AS_MODULE = { ecmaVersion: 'latest', sourceType: 'module', locations: true } as const;
const breaksIn = (text: string): string => text.replace(/[^\n]/g, '');

export function withoutComments(source: string): string {
  const text = new MagicString(source);
  parse(source, {
    ...AS_MODULE,
    onComment: (_isBlock, comment, start, end) => text.update(start, end, ` ${breaksIn(comment)}`),
  });
  return text.toString().replace(/^ +/, '');
}

/** Throws where the source cannot be parsed. */
export function pausable(source: string): string {
  const tree = parse(source, AS_MODULE);
  const all: Found[] = [];
  /** Every name that is declared or assigned to, as often as it is. */
  const bound: string[] = [];
  fullAncestor(tree, (node, _, ancestors, kind) => {
    if (kind === 'VariablePattern' && node.type === 'Identifier') bound.push(node.name);
    all.push([node, [...ancestors]]);
  });
  const functions = rewritable(all, bound);
  /** By name, the block in which each is known. */
  const scopes = new Map(
    all.flatMap(([node, ancestors]) => {
      const scope = ancestors.findLast((other) => other !== node && !/^Variable|^Export/.test(other.type));
      return functions.has(node) && scope ? [[functions.get(node), scope] as const] : [];
    }),
  );
  const text = new MagicString(source);
  const pause = (node: AnyNode): string => `if(${CELLS}[0])yield ${lineOf(node)};`;

  // Children come before their parents, so each wraps what is there.
  for (const found of all) {
    const [node, ancestors] = found;
    const [name, owner] = [functions.get(node), ownerOf(found)];
    const yields = !!owner && functions.has(owner);
    if (name && isFunction(node)) {
      const { params, body } = node;
      const [from, to] = [params.at(0)?.start ?? body.start, params.at(-1)?.end ?? body.start];
      const breaks = (start: number, end: number): string => breaksIn(source.slice(start, end));
      const whole = `${DRAIN}($$${name}(...$$))`;
      const outer = node.id
        ? `function ${name}(...$$){return ${whole}} function* $$${name}`
        : name === ENTRY
          ? ' function*'
          : `(...$$)=>${whole},$$${name}=function*`;
      if (node.start < from) text.update(node.start, from, breaks(node.start, from));
      text.prependRight(node.start, `${outer}(`);
      if (to < body.start) text.update(to, body.start, breaks(to, body.start));
      text.prependRight(body.start, ')').appendLeft(body.start + 1, pause(node));
    } else if (yields && LOOP.test(node.type) && 'body' in node) {
      const body = node.body as AnyNode;
      text.prependRight(body.start, `{${pause(node)}`).appendLeft(body.end, '}');
    } else if (
      node.type === 'CallExpression' &&
      yields &&
      ancestors.some((other) => other === scopes.get(calleeOf(node)))
    ) {
      // A statement that starts with a bracket would go on from the line before.
      const leads = ancestors.some(
        ({ type, start }) => type === 'ExpressionStatement' && start === node.start,
      );
      text.prependRight(node.start, `${leads ? '0,' : ''}(yield* $$`).appendLeft(node.end, ')');
    } else if (node.type === 'CallExpression' && [node.callee, ...node.arguments].some(isTold)) {
      // After the arguments, which may make such calls themselves. It adds no argument.
      const last = node.arguments.at(-1);
      const hasComma = !last || /^[\s)]*,/.test(source.slice(last.end, node.end));
      text.appendLeft(node.end - 1, `${hasComma ? '' : ','}...(${CELLS}[1]=${lineOf(node)},[])`);
    }
  }
  const exported = tree.body.find((node) => node.type === 'ExportDefaultDeclaration')?.declaration;
  const entry = exported?.type === 'Identifier' ? exported.name : exported && functions.get(exported);
  if (entry && entry !== ENTRY && scopes.get(entry) === tree)
    text.append(`\nexport { $$${entry} as ${ENTRY} };`);
  const rewritten = text.toString();
  parse(rewritten, AS_MODULE); // a slip here must not look like the user's
  return rewritten;
}
