const VERTEX = '(?:node|vertex)?(?:id|name|label)?';
const either = (words: string): RegExp => new RegExp(`^${VERTEX}(?:${words})${VERTEX}$`);

/** The names that programs and people give to the two ends of an edge, the surest first. */
const END_NAMES: readonly (readonly [RegExp, RegExp])[] = [
  [either('source|src|from|origin'), either('target|tgt|trg|dst|dest|destination|to')],
  [/^(node|vertex|id|endnodes|end|endpoint)(1|a|u)$/, /^(node|vertex|id|endnodes|end|endpoint)(2|b|v)$/],
  [either('start|tail|parent|sender|ego'), either('end|head|child|receiver|recipient|alter')],
];

/** Words that are likelier to head a column than to name a vertex. */
const HEADING =
  /^(name|person|people|friend|user|student|city|node|vertex|neighbou?r|first|second|left|right|actor|author|od|do|von|nach|izvor|cilj|origen|destino|quelle|ziel)s?[\dab]?$/;

/** In lower case, with only its letters and digits. */
export function bareName(cell: string): string {
  return cell.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

/** The columns of the two ends, when the row names them. */
export function namedColumns(cells: readonly string[]): [number, number] | null {
  const names = cells.slice(0, 50).map(bareName);
  for (const [source, target] of END_NAMES) {
    const u = names.findIndex((name) => source.test(name));
    const v = names.findIndex((name) => target.test(name));
    if (u >= 0 && v >= 0) return [u, v];
  }
  return null;
}

export function isHeading(cell: string): boolean {
  return HEADING.test(bareName(cell));
}
