import { clearBit, lowestBit, setBit, wordsFor } from '../../../graph/bits';
import { distanceMatrix } from '../../../graph/distances';
import type { Graph } from '../../../graph/graph';
import type { Work } from '../../../visibility/convex/convexity';
import { Cuts } from '../../../visibility/cuts';
import { VARIANTS, type Variant } from '../../../visibility/variants';
import { isYes, no, variableOf, yes } from './literal';
import type { Theory, Trail } from './trail';

const NEVER = 2 ** 30;

/**
 * The definition of visibility in a connected graph, for the clause learner. It keeps who sees whom past the chosen
 * vertices, as bits, and explains an invisible pair by the clause "not these two with those between them".
 */
export class Sight implements Theory {
  private readonly n: number;
  private readonly words: number;
  /** From word v·words, the vertices that v sees. */
  private readonly sees: Int32Array;
  /** At word·(number of arcs) + i, for the arc i from v to w: the vertices that are nearer to w than to v. */
  private readonly beyond: Int32Array;
  /** The vertices that have been heard of as chosen, and as unchosen. */
  private readonly chosen: Int32Array;
  private readonly unchosen: Int32Array;
  /** For each chosen vertex, its place in the trail. */
  private readonly since: Int32Array;
  /** For each literal heard: its place in the trail, itself, and the length that `changes` had. */
  private readonly heard: number[] = [];
  /** Places in `sees`, each followed by its earlier value. */
  private changes = new Int32Array(1 << 12);
  private changeCount = 0;
  /** The words of `sees` that are kept current. */
  private firstWord = 0;
  private endWord: number;
  private readonly queue: Int32Array;
  /** For each vertex in the queue, the bits that it may have lost. */
  private readonly doubted: Int32Array;
  /** For each arc, the one that runs the other way. */
  private readonly reverse: Int32Array;
  private readonly cuts: Cuts;
  private readonly mustSee: readonly boolean[];
  private readonly needsEveryPath: boolean;

  constructor(
    private readonly graph: Graph,
    variant: Variant,
  ) {
    const { n, m } = graph;
    const words = (this.words = wordsFor(n));
    this.n = n;
    this.endWord = words;
    this.mustSee = VARIANTS[variant].mustSee;
    this.needsEveryPath = VARIANTS[variant].everyPath;
    this.sees = new Int32Array(n * words).fill(-1);
    this.beyond = new Int32Array(2 * m * words);
    this.chosen = new Int32Array(words);
    this.unchosen = new Int32Array(words);
    this.since = new Int32Array(n).fill(NEVER);
    this.queue = new Int32Array(n);
    this.doubted = new Int32Array(n);
    this.reverse = new Int32Array(2 * m);
    this.cuts = new Cuts(graph, this.since);
  }

  /** Must be done before anything is heard. */
  *prepare(): Work<void> {
    const { n, m, offsets, neighbours } = this.graph;
    const distance = distanceMatrix(this.graph);
    const next = offsets.slice();
    for (let v = 0; v < n; v++) {
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        const w = neighbours[i];
        this.reverse[i] = next[w]++;
        for (let u = 0; u < n; u++)
          if (distance[w * n + u] < distance[v * n + u]) this.beyond[(u >> 5) * 2 * m + i] |= 1 << u;
      }
      yield n * (offsets[v + 1] - offsets[v]);
    }
  }

  /**
   * Follows only what the vertices from `first` to `last` see, where the variant allows it, which saves most of the
   * work on a question about them alone. No vertex may be chosen when the focus changes.
   */
  focus(first: number, last: number): void {
    if (this.mustSee[0] || this.mustSee[1]) return;
    [this.firstWord, this.endWord] = [first >> 5, (last >> 5) + 1];
  }

  hear(literal: number, trail: Trail): void {
    const x = variableOf(literal);
    const isChosen = isYes(literal);
    if (x >= this.n || (!isChosen && !this.mustSee[0])) return;
    const { words, sees, firstWord, endWord } = this;
    this.heard.push(trail.placeOf[x], literal, this.changeCount);
    setBit(isChosen ? this.chosen : this.unchosen, 0, x);
    if (isChosen) this.since[x] = trail.placeOf[x];
    for (let word = firstWord; word < endWord; word++) {
      for (let vs = ~sees[x * words + word]; vs !== 0; vs &= vs - 1) {
        const v = (word << 5) + lowestBit(vs);
        trail.work += 4;
        if (!trail.infer(isChosen ? no(v) : yes(v), x)) return;
      }
    }
    if (isChosen)
      for (let word = firstWord; word < endWord; word++) if (!this.castShadow(x, word, trail)) return;
  }

  forget(place: number): void {
    const { heard, changes, sees } = this;
    let count = this.changeCount;
    while (heard.length > 0 && heard[heard.length - 3] >= place) {
      count = heard[heard.length - 1];
      const x = variableOf(heard[heard.length - 2]);
      clearBit(this.chosen, 0, x);
      clearBit(this.unchosen, 0, x);
      this.since[x] = NEVER;
      heard.length -= 3;
    }
    for (let i = this.changeCount - 2; i >= count; i -= 2) sees[changes[i]] = changes[i + 1];
    this.changeCount = count;
  }

  /** The hint is the other end of the pair. */
  explain(literal: number, u: number, place: number, trail: Trail): number[] {
    const { cuts } = this;
    const v = variableOf(literal);
    let cut = this.needsEveryPath ? [cuts.oldestOn(u, v, place)] : cuts.between(v, u, place);
    if (cut.length > 1) {
      const other = cuts.between(u, v, place);
      if (other.length < cut.length) cut = other;
    }
    trail.work += 100 + cuts.work;
    cuts.work = 0;
    const clause = [literal];
    if (!this.mustSee[1]) clause.push(isYes(literal) ? yes(u) : no(u));
    for (const w of cut) clause.push(no(w));
    return clause;
  }

  /**
   * Works out what the newly chosen x hides from the 32 sources of one word. Sight is lost only straight behind a
   * vertex that has lost it, so one wave outwards from x finds it all. Says whether no conflict arose.
   */
  private castShadow(x: number, word: number, trail: Trail): boolean {
    const { words, sees, beyond, reverse, queue, doubted, since } = this;
    const { n, m, offsets, neighbours } = this.graph;
    const row = word * 2 * m;
    if (this.changeCount + 4 * n > this.changes.length) this.makeRoom();
    const { changes } = this;
    let isWell = true;
    let work = 10;
    let length = 1;
    queue[0] = x;
    for (let head = 0; head < length; head++) {
      const v = queue[head];
      const [start, end] = [offsets[v], offsets[v + 1]];
      let lost = v === x ? sees[x * words + word] & ~(x >> 5 === word ? 1 << x : 0) : doubted[v];
      doubted[v] = 0;
      if (!isWell) continue;
      work += 6 + 3 * (end - start);
      if (v !== x) {
        if (!this.needsEveryPath)
          for (let i = start; i < end; i++) {
            const w = neighbours[i];
            if (since[w] === NEVER) lost &= ~(beyond[row + i] & sees[w * words + word]);
          }
        if (lost === 0) continue;
        changes[this.changeCount++] = v * words + word;
        changes[this.changeCount++] = sees[v * words + word];
        sees[v * words + word] &= ~lost;
        const chosen = this.mustSee[1] ? lost : lost & this.chosen[word];
        const unchosen = lost & this.unchosen[word];
        if (chosen !== 0) isWell = trail.infer(no(v), (word << 5) + lowestBit(chosen));
        if (unchosen !== 0) isWell &&= trail.infer(yes(v), (word << 5) + lowestBit(unchosen));
        if (since[v] !== NEVER) continue;
      }
      work += 3 * (end - start);
      for (let i = start; i < end; i++) {
        const w = neighbours[i];
        const behind = lost & beyond[row + reverse[i]] & sees[w * words + word];
        if (behind === 0) continue;
        if (doubted[w] === 0) queue[length++] = w;
        doubted[w] |= behind;
      }
    }
    trail.work += work;
    return isWell;
  }

  private makeRoom(): void {
    const larger = new Int32Array(2 * this.changes.length + 4 * this.n);
    larger.set(this.changes);
    this.changes = larger;
  }
}
