import { listOf, lowestBit, sizeOf } from '../../../graph/bits';
import { ChainReaction } from './chain-reaction';
import type { Position } from './position';

/** Candidates that all conflict with each other supply one vertex at most, so a few such cliques supply few. */
export class CliqueBound {
  /** The candidates that the cliques do not account for. Every wanted set takes one of them. */
  readonly left: Int32Array;
  /** The cliques, one set after another. */
  private readonly cliques: Int32Array;
  /** The candidates that could still join the clique being built. */
  private readonly joinable: Int32Array;
  private readonly reaction: ChainReaction;

  /** Without `reacts` there are no chain reactions: the bound is weaker, but a picture explains it. */
  constructor(
    private readonly position: Position,
    private readonly reacts = true,
  ) {
    const { n, words } = position;
    this.left = new Int32Array(words);
    this.cliques = new Int32Array(n * words);
    this.joinable = new Int32Array(words);
    this.reaction = new ChainReaction(position, this.cliques);
  }

  /**
   * False only if the candidates cannot supply `need` more vertices. A `thorough` call goes on after the answer
   * is known, to leave as few candidates as it can.
   */
  canSupply(need: number, thorough: boolean): boolean {
    const { position, left, reaction } = this;
    const { words } = position;
    if (!this.buildCliques(need - 1)) return false;
    if (!this.reacts) return true;
    reaction.reset(need - 1);
    let isOpen = false;
    for (let w = 0; w < words; w++) {
      for (let vs = left[w]; vs !== 0; vs &= vs - 1) {
        if (reaction.absorbs((w << 5) + lowestBit(vs))) left[w] ^= vs & -vs;
        else if (thorough) isOpen = true;
        else return true;
      }
    }
    return isOpen;
  }

  /** After `canSupply(need)` has said no: the cliques that it built, or null if the candidates were simply too few. */
  evidence(need: number): number[][] | null {
    const { words, depth, candidates } = this.position;
    let unplaced = sizeOf(candidates[depth], 0, words);
    if (unplaced < need) return null;
    const built: number[][] = [];
    while (built.length < need - 1 && unplaced > 0) {
      const members = listOf(this.cliques, built.length * words, words);
      built.push(members);
      unplaced -= members.length;
    }
    return built;
  }

  /** Builds that many cliques greedily, and says whether any candidate is left over. */
  private buildCliques(count: number): boolean {
    const { position, left, joinable, cliques } = this;
    const { words, depth } = position;
    const candidates = position.candidates[depth];
    const conflicts = position.conflicts[depth];
    const size = sizeOf(candidates, 0, words);
    if (size <= count) return false;
    position.meter.add(4 * size * words);
    for (let w = 0; w < words; w++) left[w] = candidates[w];
    for (let clique = 0, first = 0; ; clique++) {
      while (first < words && left[first] === 0) first++;
      if (first === words) return false;
      if (clique === count) return true;
      for (let w = 0; w < words; w++) joinable[w] = left[w];
      for (let w = 0; w < words; w++) {
        let members = 0;
        while (joinable[w] !== 0) {
          const bit = joinable[w] & -joinable[w];
          const at = ((w << 5) + lowestBit(bit)) * words;
          members |= bit;
          joinable[w] ^= bit;
          for (let later = w; later < words; later++) joinable[later] &= conflicts[at + later];
        }
        cliques[clique * words + w] = members;
        left[w] ^= members;
      }
    }
  }
}
