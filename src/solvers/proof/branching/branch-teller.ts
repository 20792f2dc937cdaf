import type { Variant } from '../../../visibility/variants';
import type { Audience } from '../../playback/audience';
import { asRecord, named, type Frame, type Still } from '../../playback/frame';
import type { Gauge } from '../../playback/insets';
import { TreeTeller } from '../../playback/tree-teller';
import { backStill, choiceStill, cutStill, reachGauge, startStill, type Situation } from './branch-stills';

/** Where a search stands. Its lists are made only for the frames that are shown. */
export interface Node {
  readonly depth: number;
  chosen(): number[];
  /** With `above`, those of so many choices ago. */
  candidates(above?: number): number[];
}

/** Tells a watcher of each choice, cut and retreat of branch and bound. */
export class BranchTeller extends TreeTeller {
  /** The largest set that it has told of. The search hears that it is to be beaten only after its step. */
  private record = 0;

  constructor(
    audience: Audience,
    private readonly variant: Variant,
    private readonly wanted: () => number,
    isWalk = false,
  ) {
    super(audience, isWalk);
  }

  start(node: Node): void {
    this.sampler.wants();
    this.tell(0, this.situation(node), startStill);
  }

  chose(node: Node, isRecord: boolean): void {
    this.total++;
    if (isRecord) this.record = node.depth;
    if (!this.sampler.wants() && !isRecord) return;
    const now = this.situation(node);
    const kept = new Set([...now.candidates, ...now.chosen]);
    const ruledOut = this.onScreen(node.candidates(1)).filter((v) => !kept.has(v));
    const id = this.caseOf(now);
    if (isRecord) this.cases.markRecord(id);
    this.tell(id, now, () => choiceStill(now, ruledOut, isRecord), asRecord(node.depth, isRecord));
  }

  /** `why` is the bound that could not supply `need` more vertices; null when too few are left. */
  cut(
    node: Node,
    why: { evidence(need: number): number[][] | null } | 'blind-pair' | null,
    need: number,
  ): void {
    if (!this.sampler.wants() && node.depth > 0) return;
    const now = this.situation(node);
    const cliques =
      why === 'blind-pair' ? why : (why?.evidence(need)?.map((clique) => this.onScreen(clique)) ?? null);
    const id = this.caseOf(now);
    this.cases.close(id, true);
    this.tell(id, now, () => cutStill(now, cliques));
  }

  /** Call the function that it gives once the mirror images of the undone vertex have been ruled out. */
  back(node: Node, undone: number): (() => void) | undefined {
    this.cases.retreat(node.depth);
    if (!this.sampler.wants()) return undefined;
    const before = this.onScreen(node.candidates());
    return () => {
      const now = this.situation(node);
      const mirrors = before.filter((v) => !now.candidates.includes(v));
      this.tell(this.caseOf(now), now, () => backStill(now, this.audience.onScreen(undone), mirrors));
    };
  }

  private tell(id: number, now: Situation, draw: (now: Situation) => Still, more?: Partial<Frame>): void {
    const stats = { reach: now.chosen.length + now.candidates.length, toBeat: now.toBeat };
    const withGauge = (): Still & { gauge: Gauge } => {
      const still = draw(now);
      return { ...still, gauge: reachGauge(now, still.marks) };
    };
    this.show(id, withGauge, { stats, ...more });
  }

  private situation(node: Node): Situation {
    const { variant, audience } = this;
    return {
      graph: audience.graph,
      variant,
      chosen: this.onScreen(node.chosen()),
      candidates: this.onScreen(node.candidates()),
      toBeat: Math.max(this.wanted() - 1, this.record),
    };
  }

  private caseOf({ chosen }: Situation): number {
    return this.cases.descend(chosen.map(named));
  }
}
