import {
  bitCount,
  clearBit,
  firstOf,
  hasBit,
  listOf,
  lowestBit,
  setBit,
  wordsFor,
} from '../../../graph/bits';
import type { WorkMeter } from '../../../graph/work-meter';
import type { LeaveOutTeller } from './leave-out-teller';

/** Looks for a few vertices that between them meet every one of many groups. */
export class HittingSet {
  nodes = 0;
  teller?: LeaveOutTeller;
  private readonly words: number;
  /** The first word of the group that `choices` came from. */
  private smallest = 0;
  /** The vertices that the current branch may still take. */
  private readonly allowed: Int32Array;
  /** Room for one set. */
  private readonly scratch: Int32Array;
  /** For each vertex, how many of the open groups it meets. */
  private readonly meets: Int32Array;

  /** `groups` holds one set after another. */
  constructor(
    n: number,
    private readonly groups: Int32Array,
    private readonly meter: WorkMeter,
  ) {
    this.words = wordsFor(n);
    this.allowed = new Int32Array(this.words).fill(-1);
    this.scratch = new Int32Array(this.words);
    this.meets = new Int32Array(n);
  }

  /**
   * At most `most` vertices that meet all the open groups, if there are such. Groups are given by their first
   * word, best smallest first. It yields when a step's work is done.
   */
  *find(open: readonly number[], most: number): Generator<undefined, number[] | undefined> {
    const { groups, allowed } = this;
    if (open.length === 0) return [];
    if (this.meter.isFull(200)) yield;
    const choices = most > 0 ? this.choices(open, most) : [];
    this.teller?.meets(
      this.groupAt(choices.length > 0 ? this.smallest : open[0]),
      most,
      choices.length === 0,
    );
    let found: number[] | undefined;
    for (const v of choices) {
      this.nodes++;
      this.teller?.leaveOut(v);
      if (most === 2) {
        found = this.findLast(open, v);
        if (!found) this.teller?.meets(this.groupAt(open.find((at) => !hasBit(groups, at, v)) ?? 0), 1, true);
      } else {
        this.meter.add(8 * open.length);
        found = yield* this.find(
          open.filter((at) => !hasBit(groups, at, v)),
          most - 1,
        );
      }
      this.teller?.putBack();
      found?.push(v);
      if (found) break;
      clearBit(allowed, 0, v);
    }
    for (const v of choices) setBit(allowed, 0, v);
    return found;
  }

  private groupAt(at: number): () => number[] {
    return () => listOf(this.groups, at, this.words);
  }

  /** The members of the smallest open group, most useful first; none if `most` vertices cannot be enough. */
  private choices(open: readonly number[], most: number): number[] {
    const { groups, allowed, words, scratch, meets } = this;
    let smallest = 0;
    let least = Infinity;
    let disjoint = 0;
    scratch.fill(0);
    for (const at of open) {
      let size = 0;
      let shared = 0;
      for (let w = 0; w < words; w++) {
        size += bitCount(groups[at + w] & allowed[w]);
        shared |= groups[at + w] & scratch[w];
      }
      if (size < least) [least, smallest] = [size, at];
      if (shared !== 0) continue;
      // Groups with no allowed vertex in common each need one of their own.
      if (++disjoint > most) return [];
      for (let w = 0; w < words; w++) scratch[w] |= groups[at + w] & allowed[w];
    }
    this.meter.add(6 * open.length * words);
    this.smallest = smallest;
    const members: number[] = [];
    for (let w = 0; w < words; w++) {
      for (let vs = groups[smallest + w] & allowed[w]; vs !== 0; vs &= vs - 1)
        members.push((w << 5) + lowestBit(vs));
    }
    if (most <= 2) return members;
    for (const v of members) {
      meets[v] = 0;
      for (const at of open) meets[v] += (groups[at + (v >> 5)] >>> v) & 1;
    }
    this.meter.add(2 * open.length * least);
    return members.sort((a, b) => meets[b] - meets[a]);
  }

  /** One vertex, or none, that meets all the open groups that v misses. */
  private findLast(open: readonly number[], v: number): number[] | undefined {
    const { groups, words, scratch } = this;
    let missed = 0;
    for (let w = 0; w < words; w++) scratch[w] = this.allowed[w];
    for (const at of open) {
      this.meter.add(4 * words);
      if (hasBit(groups, at, v)) continue;
      let any = 0;
      for (let w = 0; w < words; w++) any |= scratch[w] &= groups[at + w];
      if (any === 0) return undefined;
      missed++;
    }
    return missed > 0 ? [firstOf(scratch, 0, words)] : [];
  }
}
