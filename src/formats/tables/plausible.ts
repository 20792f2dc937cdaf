import { fail, isNumber } from '../parsing/text';

/** Such as 7, b or v12: a label that nobody would write for another purpose. */
export const isShortLabel = (label: string): boolean => /^\p{L}?_?\d*'?$/u.test(label);

export function refuseText(cause: string): never {
  fail(`This does not look like a graph: ${cause}. If it is one, choose its format.`);
}

/** Refuses the ends of edges when they read like code, or like sentences or measurements that hardly repeat. */
export function checkEnds(ends: readonly string[]): void {
  const sample = ends.slice(0, 2000);

  const share = (test: (end: string) => boolean): number => sample.filter(test).length / sample.length;
  if (share((end) => /^[^([{]*[)\]}]|[([{][^)\]}]{0,80}$|^\d+( \d+)+$/.test(end)) >= 0.1) {
    refuseText('its cells are pieces of some other notation');
  }
  if (new Set(sample).size < 0.8 * sample.length) return;
  if (share((end) => /\p{L}{2}[.!?:]$|^[=:]$/u.test(end) || end.split(' ', 4).length > 3) >= 0.25) {
    refuseText('it reads like ordinary text');
  }
  if (share((end) => isNumber(end) && /[.,]0*[1-9]/.test(end)) >= 0.5)
    refuseText('its columns hold decimal numbers');
}

/** Whether it is a table of facts, such as name, age and town: the two columns have no name in common. */
export function isOtherData(ends: readonly string[], columns: number): boolean {
  const sources = new Set(ends.filter((_, i) => i % 2 === 0));
  const targets = ends.filter((end, i) => i % 2 === 1 && end !== '');
  if (targets.length < 2 || targets.some((end) => sources.has(end)) || ends.every(isShortLabel)) return false;
  return sources.size === ends.length / 2 && (columns > 2 || targets.every(isNumber));
}

/** Refuses lists of neighbours that may be any "key: value" text: long words, none of which comes twice. */
export function checkLists(lists: readonly (readonly string[])[]): void {
  const names = lists.flat();
  if (names.every(isShortLabel)) return;
  const heads = new Set(lists.map(([head]) => head));
  const linked = lists.some((list) => list.some((name, i) => i > 0 && heads.has(name)));
  if (!linked && new Set(names).size > 0.8 * names.length) refuseText('no name in it leads on to another');
}
