import { hasBit, listOf, lowestBit, sizeOf } from '../../../graph/bits';
import { ChainReaction } from './chain-reaction';
import { Cliques } from './cliques';
import type { Position } from './position';

/** With no more candidates left over from the last look at a node, a new look would not pay. */
const MOST_REUSED = 3;

/** Candidates that all conflict with each other supply one vertex at most, so a few such cliques supply few. */
export class CliqueBound {
  /** The candidates that the cliques do not account for. Every wanted set takes one of them. */
  readonly left: Int32Array;
  private readonly cliques: Cliques;
  private readonly reaction: ChainReaction;
  /** The need for which `left` was last worked out in full at this node, or 0. It stays true as candidates go. */
  private settledFor = 0;

  /** Without `reacts` there are no chain reactions: the bound is weaker, but a picture explains it. */
  constructor(
    private readonly position: Position,
    private readonly reacts = true,
  ) {
    this.cliques = new Cliques(position);
    this.left = this.cliques.left;
    this.reaction = new ChainReaction(position, this.cliques.sets);
  }

  /** Call when the search has come to a new node at this bound's depth. */
  afresh(): this {
    this.settledFor = 0;
    return this;
  }

  /**
   * False only if the candidates cannot supply `need` more vertices. A `thorough` call goes on after the answer
   * is known, to leave as few candidates as it can.
   */
  canSupply(need: number, thorough: boolean): boolean {
    const { position, left, reaction } = this;
    const { words } = position;
    if (thorough && need === this.settledFor) {
      const candidates = position.candidates[position.depth];
      for (let w = 0; w < words; w++) left[w] &= candidates[w];
      const size = sizeOf(left, 0, words);
      if (size <= MOST_REUSED) return size > 0;
    }
    this.settledFor = thorough && this.reacts ? need : 0;
    if (!this.cliques.build(need - 1, thorough)) return false;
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
    for (let clique = 0; clique < need - 1 && unplaced > 0; clique++) {
      const members = listOf(this.cliques.sets, clique * words, words).filter((v) =>
        hasBit(candidates[depth], 0, v),
      );
      if (members.length > 0) built.push(members);
      unplaced -= members.length;
    }
    return built;
  }
}
