// Mermaid's flowcharts: vertices with their shapes, links with their texts, chains, "&" and subgraphs.
import { type Contents, type Source, oneGraph } from '../format';
import type { GraphBuilder } from '../parsing/builder';
import { decodeEntities } from '../parsing/entities';
import { Scanner } from '../parsing/scanner';

const GAP = /[ \t]+|%%.*/y;
const END = /[\n;]/y;
const HEADING = /(?:graph|flowchart)(?:-elk)?(?:[ \t]+(?:TD|TB|BT|LR|RL))?(?![\w-])/iy;
const STYLING =
  /(?:style|classDef|class|linkStyle|click|direction|accTitle|accDescr)[ \t:]+(?![-=&~])[^\n;]*|end(?=[ \t]*(?:[\n;]|$))/y;
const SUBGRAPH = /subgraph\b[^\n;]*/y;
const ID = /[\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*/uy;
const SHAPE = /[[({>]{1,3}[/\\]?(?:"[^"]*"|[^\])}\n]*)[/\\]?[\])}]{1,3}|@\{[^{}]*\}/y;
const CLASS = /:::[\w-]*\w/y;
const TIP = String.raw`(?:>|[xo](?![\p{L}\p{N}_]))`;
const STROKE = String.raw`-{2,}${TIP}|-{3,}|={2,}${TIP}|={3,}|-?\.+-${TIP}?`;
/** A plain link, or one with a text in its middle; then perhaps a text between bars. */
const LINK = new RegExp(
  String.raw`[<xo]?(?:${STROKE}|~{3,}|(?:--|==|-\.)[^\n]{1,200}?(?:${STROKE}))(?:[ \t]*\|[^|\n]*\|)?`,
  'uy',
);

function labelOf(shape: string): string | undefined {
  const inner =
    shape[0] === '@'
      ? /label:\s*"([^"]*)"/.exec(shape)?.[1]
      : shape.replace(/^[[({>]{1,3}[/\\]?|[/\\]?[\])}]{1,3}$/g, '');
  const text = inner
    ?.trim()
    .replace(/^"`?(.*?)`?"$/s, '$1')
    .replace(/<br ?\/?>/gi, ' ');
  return (
    text &&
    decodeEntities(
      text.replace(/#(\w+);/g, (_, code: string) => (/^\d/.test(code) ? `&#${code};` : `&${code};`)),
    )
  );
}

function takeVertices(scanner: Scanner, builder: GraphBuilder): number[] {
  const vertices: number[] = [];
  do {
    const id = scanner.take(ID) || scanner.expected('a vertex');
    const label = labelOf(scanner.take(SHAPE));
    vertices.push(builder.vertex(id, label ? { label } : undefined));
    scanner.take(CLASS);
  } while (scanner.take('&'));
  return vertices;
}

function takeChain(scanner: Scanner, builder: GraphBuilder): void {
  let sources = takeVertices(scanner, builder);
  for (let link = scanner.take(LINK); link; link = scanner.take(LINK)) {
    const targets = takeVertices(scanner, builder);
    builder.directed ||= /^[^<|][^|]*>/.test(link);
    // "~~~" only places its ends.
    if (link[0] !== '~') for (const u of sources) for (const v of targets) builder.edge(u, v);
    sources = targets;
  }
  if (!scanner.done && !scanner.take(END)) scanner.expected('a link such as "---" or "-->"');
}

export function read({ text }: Source): Contents {
  return oneGraph((builder) => {
    const frontMatter = /^\s*---\n.*?\n---\n/s.exec(text)?.[0] ?? '';
    const scanner = new Scanner(text, GAP, ['%%{', '%%'], frontMatter.length);
    while (scanner.take(END));
    scanner.take(HEADING);
    while (!scanner.done) {
      if (scanner.take(SUBGRAPH))
        builder.notes.warn('Subgraphs were left out; the vertices within were kept.');
      else if (!scanner.take(END) && !scanner.take(STYLING)) takeChain(scanner, builder);
    }
  });
}
