/** 12345 → "12,345", to at most three decimals. `toLocaleString` would cost every process 20 ms of set-up. */
export function grouped(value: number): string {
  return String(Number(value.toFixed(3))).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** The same with a true minus sign. */
export const signed = (value: number): string => grouped(value).replace('-', '−');

/** "1 vertex", "2 vertices". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

export function vertexCount(count: number): string {
  return counted(count, 'vertex', 'vertices');
}

/** "a", "a and b", "a, b and c", and past `most` items "a, b and 7 more". */
export function listed(items: readonly string[], most = Infinity): string {
  if (items.length > most)
    return `${items.slice(0, most - 1).join(', ')} and ${items.length - most + 1} more`;
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** Vertices by name. A long list starts with its length, since "and 5 more" reads like one more name. */
export function vertexList(names: readonly string[], most: number): string {
  if (names.length <= most) return listed(names);
  return `${vertexCount(names.length)} (${names.slice(0, most - 1).join(', ')}, …)`;
}

export function duration(ms: number): string {
  if (ms < 10) return `${ms.toFixed(ms < 0.1 ? 2 : 1)} ms`;
  if (ms < 1000) return `${Math.round(ms)} ms`;
  if (ms < 120_000) return `${(ms / 1000).toFixed(1)} s`;
  return `${Math.round(ms / 60_000)} min`;
}
