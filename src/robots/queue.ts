/** A binary heap that gives out the item with the lowest key first. */
export class Queue<Item> {
  private readonly keys: number[] = [];
  private readonly items: Item[] = [];

  get size(): number {
    return this.keys.length;
  }

  push(item: Item, key: number): void {
    const { keys, items } = this;
    let at = keys.length;
    for (let above = (at - 1) >> 1; at > 0 && keys[above] > key; at = above, above = (at - 1) >> 1) {
      keys[at] = keys[above];
      items[at] = items[above];
    }
    keys[at] = key;
    items[at] = item;
  }

  pop(): Item | undefined {
    const { keys, items } = this;
    const first = items[0];
    const key = keys.pop();
    const item = items.pop();
    if (key === undefined || item === undefined || keys.length === 0) return item;
    let at = 0;
    for (let below = 1; below < keys.length; at = below, below = 2 * at + 1) {
      if (below + 1 < keys.length && keys[below + 1] < keys[below]) below++;
      if (keys[below] >= key) break;
      keys[at] = keys[below];
      items[at] = items[below];
    }
    keys[at] = key;
    items[at] = item;
    return first;
  }
}
