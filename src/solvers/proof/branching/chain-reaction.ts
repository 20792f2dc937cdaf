import { clearBit, lowestBit } from '../../../graph/bits';
import type { Position } from './position';

/** What `onlyMember` gives for a clique with no live member, and for one with several. */
const NONE = -1;
const SEVERAL = -2;

/**
 * Sharpens the clique bound. Suppose that a candidate is chosen and that every clique supplies a vertex too. A
 * clique with one fitting member left must supply that one, which rules out members of other cliques, and so on.
 * If a clique runs empty, the candidate and the cliques to blame supply no more than those cliques alone.
 */
export class ChainReaction {
  /** The first `count` entries are the cliques that no earlier reaction has used up. */
  private readonly unused: Int32Array;
  private count = 0;
  /** 1 for each clique that is to blame for the latest reaction. */
  private readonly isBlamed: Uint8Array;
  /** The vertices that the reaction has not ruled out. */
  private readonly live: Int32Array;
  /** For each link of the chain: the vertex that it forced, its clique, and the set that it ruled out. */
  private readonly forced: Int32Array;
  private readonly source: Int32Array;
  private readonly ruledOut: Int32Array;
  /** 1 for each link that a later one leans on, since the two ruled out a vertex together. */
  private readonly isLeanedOn: Uint8Array;
  /** The cliques that have not forced a vertex yet. */
  private readonly waiting: Int32Array;
  /** The vertices that had to be ruled out for the reaction to happen. */
  private readonly victims: Int32Array;

  constructor(
    private readonly position: Position,
    private readonly cliques: Int32Array,
  ) {
    const { n, words } = position;
    this.unused = new Int32Array(n);
    this.isBlamed = new Uint8Array(n);
    this.live = new Int32Array(words);
    this.forced = new Int32Array(n);
    this.source = new Int32Array(n);
    this.ruledOut = new Int32Array(n * words);
    this.isLeanedOn = new Uint8Array(n);
    this.waiting = new Int32Array(n);
    this.victims = new Int32Array(words);
  }

  /** Starts afresh with that many cliques. */
  reset(count: number): void {
    this.count = count;
    for (let clique = 0; clique < count; clique++) this.unused[clique] = clique;
  }

  /** Whether v, which is in no clique, adds nothing to what some unused cliques supply. It then uses them up. */
  absorbs(v: number): boolean {
    const { position, live, waiting, unused } = this;
    const { words } = position;
    const conflicts = position.conflicts[position.depth];
    for (let w = 0; w < words; w++) live[w] = ~conflicts[v * words + w];
    this.forced[0] = v;
    let links = 1;
    let before = this.count + 1;
    for (let count = this.count, from = unused; count < before; from = waiting) {
      position.meter.add(4 * count * words);
      before = count;
      count = 0;
      for (let i = 0; i < before; i++) {
        const clique = from[i];
        const member = this.onlyMember(clique);
        if (member === SEVERAL) waiting[count++] = clique;
        else if (member !== NONE) this.force(links++, member, clique);
        else {
          this.blame(clique, links);
          return true;
        }
      }
    }
    return false;
  }

  private onlyMember(clique: number): number {
    const { cliques, live } = this;
    const { words } = this.position;
    let member = NONE;
    for (let w = 0; w < words; w++) {
      const bits = cliques[clique * words + w] & live[w];
      if (bits === 0) continue;
      if (member !== NONE || (bits & (bits - 1)) !== 0) return SEVERAL;
      member = (w << 5) + lowestBit(bits);
    }
    return member;
  }

  private force(link: number, v: number, clique: number): void {
    const { position, live, forced, ruledOut } = this;
    const { n, words, triples } = position;
    const conflicts = position.conflicts[position.depth];
    for (let w = 0; w < words; w++) {
      let out = conflicts[v * words + w];
      for (let earlier = 0; earlier < link; earlier++) out |= triples[(v * n + forced[earlier]) * words + w];
      ruledOut[link * words + w] = out & live[w];
      live[w] &= ~out;
    }
    position.meter.add(4 * (link + 2) * words);
    forced[link] = v;
    this.source[link] = clique;
    this.isLeanedOn[link] = 0;
  }

  /** Goes back along the chain from the clique that ran empty, and uses up only the cliques that mattered. */
  private blame(emptied: number, links: number): void {
    const { position, cliques, forced, ruledOut, victims, isLeanedOn, isBlamed, unused } = this;
    const { n, words, triples } = position;
    const conflicts = position.conflicts[position.depth];
    isBlamed[emptied] = 1;
    for (let w = 0; w < words; w++) victims[w] = cliques[emptied * words + w];
    for (let link = links - 1; link > 0; link--) {
      const v = forced[link];
      let mattered = isLeanedOn[link] === 1;
      for (let w = 0; w < words; w++) {
        const hit = victims[w] & ruledOut[link * words + w];
        mattered ||= hit !== 0;
        for (let earlier = 0, withHelp = hit & ~conflicts[v * words + w]; withHelp !== 0; earlier++) {
          const helped = withHelp & triples[(v * n + forced[earlier]) * words + w];
          if (helped !== 0) isLeanedOn[earlier] = 1;
          withHelp ^= helped;
        }
      }
      if (!mattered) continue;
      const clique = this.source[link];
      isBlamed[clique] = 1;
      for (let w = 0; w < words; w++) victims[w] |= cliques[clique * words + w];
      clearBit(victims, 0, v);
    }
    let count = 0;
    for (let i = 0; i < this.count; i++) {
      const clique = unused[i];
      if (isBlamed[clique]) isBlamed[clique] = 0;
      else unused[count++] = clique;
    }
    this.count = count;
  }
}
