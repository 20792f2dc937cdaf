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
  /^(name|person|people|friend|user|student|city|node|vertex|neighbou?r|first|second|left|right|actor|author|gene|protein|station|character|partner|member|contact|employee|manager|follower|country|airport|od|do|von|nach|izvor|cilj|origen|destino|quelle|ziel)s?(\d*|[ab])$/;

const ORDINAL = /^(first|second|third|fourth|fifth|1st|2nd|3rd|\dth)(?=[\s_])/i;

/** Columns that describe an edge rather than name an end. */
const DETAIL =
  /^(edge)?(weight|value|cost|length|distance|capacity|score|rating|count|amount|date|time|timestamp|year|type|kind|relation(ship)?|interaction|index|row)s?$/;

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

/** Whether the names of the ends leave no doubt; "start" and "end" may be dates. */
export function namesSurely(cells: readonly string[]): boolean {
  return !namedColumns(cells)?.some((j) => /^(start|end)$/.test(bareName(cells[j])));
}

/** Such as "station1" and "station2", "Gene A" and "Gene B", or "First choice" and "Second choice". */
export function areTwins(first: string, second: string): boolean {
  const stem = (name: string): string =>
    bareName(name.replace(ORDINAL, '0').replace(/(?<=[\s_.a-z])[A-D]$|[\s_.][a-d]$|\d+/g, '0'));
  return first !== second && /\p{L}/u.test(stem(first)) && stem(first) === stem(second);
}

/** The column with this name, or failing that with one like it, or -1. */
export function findColumn(cells: readonly string[], name: string): number {
  const exact = cells.indexOf(name);
  return exact >= 0 || bareName(name) === '' ? exact : cells.map(bareName).indexOf(bareName(name));
}

export const isDetail = (cell: string): boolean => DETAIL.test(bareName(cell));
export const isRowNumber = (cell: string): boolean =>
  /^(|id|index|no|row|edge|edgeid|unnamed0)$/.test(bareName(cell));

/** Whether the row heads edges or lists, as "Name, Friend 1, Friend 2" or "a, b, weight" does, and so no matrix. */
export function describesEdges(cells: readonly string[]): boolean {
  const names = cells.slice(0, 50);
  const mixed = names[0] !== '' && !names.every((name, j) => j === 0 || areTwins(names[0], name));
  return names.length > 2 && (names.slice(1).some(isDetail) || (mixed && names.every(isHeading)));
}

export function isHeading(cell: string): boolean {
  return HEADING.test(bareName(cell));
}
