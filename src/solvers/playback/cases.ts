import type { Case, TreeInset } from './insets';

/** A tree is drawn with its newest cases and the ways to them; a small proof is drawn whole from the start. */
const NEWEST = 44;
const MOST_DRAWN_WHOLE = 130;

interface Entry {
  readonly parent: number;
  readonly label: string;
  /** Moments are counted in snapshots. */
  readonly opened: number;
  closed: number;
  cut: boolean;
  record: number;
  number?: number;
  bound?: { readonly value: number; readonly since: number };
}

/** The tree of a search, which remembers how it stood at each frame. Case 0 is the root. */
export class Cases {
  private readonly entries: Entry[] = [];
  /** In a depth-first search, the cases on the way down to the present one, as far as any frame has shown them. */
  private readonly way = [0];
  private moment = 0;

  constructor(private readonly showsAhead = false) {
    this.open(-1, '∅');
  }

  open(parent: number, label: string): number {
    return (
      this.entries.push({
        parent,
        label,
        opened: this.moment,
        closed: Infinity,
        cut: false,
        record: Infinity,
      }) - 1
    );
  }

  close(id: number, cut: boolean): void {
    const entry = this.entries[id];
    if (entry.closed === Infinity) Object.assign(entry, { closed: this.moment, cut });
  }

  markRecord(id: number): void {
    this.entries[id].record = Math.min(this.entries[id].record, this.moment);
  }

  setBound(id: number, value: number): void {
    this.entries[id].bound = { value, since: this.moment };
  }

  /** Ties a case to the first frame that tells of it. */
  toldAt(id: number, number: number): void {
    this.entries[id].number ??= number;
  }

  /** The case at the end of these choices, which is opened if no frame has shown it yet. */
  descend(labels: readonly string[]): number {
    const { way } = this;
    while (way.length <= labels.length) way.push(this.open(way[way.length - 1], labels[way.length - 1]));
    return way[labels.length];
  }

  /** Closes the cases that lie deeper than so many choices. */
  retreat(depth: number): void {
    while (this.way.length > depth + 1) this.close(this.way.pop() ?? 0, false);
  }

  /** The tree as it stands now, to be worked out later. */
  snapshot(current: number, total: number): () => TreeInset {
    const { entries } = this;
    const [moment, count] = [this.moment++, entries.length];
    return () => {
      const isWhole = this.showsAhead && entries.length <= MOST_DRAWN_WHOLE;
      const [first, end] = isWhole ? [0, entries.length] : [Math.max(0, count - NEWEST), count];
      const drawn = new Set([current]);
      for (let id = first; id < end; id++) drawn.add(id);
      for (const id of drawn) if (id > 0) drawn.add(entries[id].parent);
      const cases = [...drawn]
        .sort((a, b) => a - b)
        .map((id): Case => {
          const { parent, label, opened, closed, cut, record, number, bound } = entries[id];
          const state = opened > moment ? 'ahead' : closed > moment ? 'open' : cut ? 'cut' : 'done';
          const known = bound && bound.since <= moment ? bound.value : undefined;
          return { id, parent, label, state, record: record <= moment, number, bound: known };
        });
      return { kind: 'tree', cases, current, total };
    };
  }
}
