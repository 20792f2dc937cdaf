import { bitCount, lowestBit, sizeOf } from './bits';
import type { Position } from './position';

/** Candidates that all conflict with each other supply one vertex at most, so a few such groups supply few. */
export class CliqueBound {
  /** The candidates that are in no group. */
  private readonly left: Int32Array;
  /** The candidates that could still join the group being built. */
  private readonly joinable: Int32Array;

  constructor(private readonly position: Position) {
    this.left = new Int32Array(position.words);
    this.joinable = new Int32Array(position.words);
  }

  /** False if fewer than `need` groups hold all the candidates. */
  canSupply(need: number): boolean {
    const { position, left, joinable } = this;
    const { words, depth } = position;
    const candidates = position.candidates[depth];
    const conflicts = position.conflicts[depth];
    const count = sizeOf(candidates, 0, words);
    if (count < need) return false;
    position.meter.add(4 * count * words);
    for (let w = 0; w < words; w++) left[w] = candidates[w];
    for (let groups = 0, first = 0; ; groups++) {
      while (first < words && left[first] === 0) first++;
      if (first === words) return false;
      if (groups === need - 1) return true;
      for (let w = first; w < words; w++) joinable[w] = left[w];
      for (let w = first; w < words; w++) {
        while (joinable[w] !== 0) {
          const bit = joinable[w] & -joinable[w];
          const at = ((w << 5) + lowestBit(bit)) * words;
          left[w] ^= bit;
          joinable[w] ^= bit;
          for (let later = w; later < words; later++) joinable[later] &= conflicts[at + later];
        }
      }
    }
  }

  /** Every wanted set takes a candidate that is in no group. Of these, the one with most conflicts. */
  choose(): number {
    const { position, left } = this;
    const { words, depth } = position;
    const candidates = position.candidates[depth];
    const conflicts = position.conflicts[depth];
    let best = -1;
    let most = -1;
    for (let vw = 0; vw < words; vw++) {
      for (let vs = left[vw]; vs !== 0; vs &= vs - 1) {
        const v = (vw << 5) + lowestBit(vs);
        let count = 0;
        for (let w = 0; w < words; w++) count += bitCount(conflicts[v * words + w] & candidates[w]);
        if (count <= most) continue;
        most = count;
        best = v;
      }
    }
    return best;
  }
}
