export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Pearson's r, or null when either coordinate does not vary. */
export function correlation(points: readonly { readonly x: number; readonly y: number }[]): number | null {
  const meanX = mean(points.map(({ x }) => x));
  const meanY = mean(points.map(({ y }) => y));
  const spread = Math.sqrt(
    mean(points.map(({ x }) => (x - meanX) ** 2)) * mean(points.map(({ y }) => (y - meanY) ** 2)),
  );
  return spread > 1e-12 ? mean(points.map(({ x, y }) => (x - meanX) * (y - meanY))) / spread : null;
}

/** The items under each key, keys in order of first appearance. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
