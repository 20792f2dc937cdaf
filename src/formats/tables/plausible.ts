import { fail, isNumber } from '../parsing/text';

/** Such as 7, b or v12: a label that nobody would write for another purpose. */
export const isShortLabel = (label: string): boolean => /^\p{L}?_?\d*'?$/u.test(label);

export function refuseText(cause: string): never {
  fail(`This does not look like a graph: ${cause}. If it is one, choose its format.`);
}

/** Refuses the ends of edges when they read like sentences or measurements, and hardly any comes twice. */
export function checkEnds(ends: readonly string[]): void {
  const sample = ends.slice(0, 2000);
  if (new Set(sample).size < 0.9 * sample.length) return;
  const share = (test: (end: string) => boolean): number => sample.filter(test).length / sample.length;
  if (share((end) => /\p{L}{2}[.!?:]$|^[=:]$/u.test(end) || end.split(' ', 4).length > 3) >= 0.25) {
    refuseText('it reads like ordinary text');
  }
  if (share((end) => isNumber(end) && /[.,]/.test(end)) >= 0.5)
    refuseText('its columns hold decimal numbers');
}

/** Refuses lists of neighbours that may be any "key: value" text: long words, none of which comes twice. */
export function checkLists(lists: readonly (readonly string[])[]): void {
  const names = lists.flat();
  if (names.every(isShortLabel)) return;
  const heads = new Set(lists.map(([head]) => head));
  const linked = lists.some((list) => list.some((name, i) => i > 0 && heads.has(name)));
  if (!linked && new Set(names).size > 0.8 * names.length) refuseText('no name in it leads on to another');
}
