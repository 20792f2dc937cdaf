import type { Variant } from '../../../visibility/variants';
import type { Audience } from '../../playback/audience';
import { named } from '../../playback/frame';
import { TreeTeller } from '../../playback/tree-teller';
import { backStill, choiceStill, cutStill, startStill, type Situation } from './branch-stills';

/** Where a search stands. Its lists are made only for the frames that are shown. */
export interface Node {
  readonly depth: number;
  chosen(): number[];
  /** With `above`, those of so many choices ago. */
  candidates(above?: number): number[];
}

/** Tells a watcher of each choice, cut and retreat of branch and bound. */
export class BranchTeller extends TreeTeller {
  constructor(
    audience: Audience,
    private readonly variant: Variant,
    isWalk = false,
  ) {
    super(audience, isWalk);
  }

  start(node: Node, target: number): void {
    this.sampler.wants();
    this.show(0, startStill.bind(null, this.situation(node), target));
  }

  chose(node: Node, isRecord: boolean): void {
    this.total++;
    if (!this.sampler.wants() && !isRecord) return;
    const now = this.situation(node);
    const kept = new Set([...now.candidates, ...now.chosen]);
    const ruledOut = this.onScreen(node.candidates(1)).filter((v) => !kept.has(v));
    const id = this.caseOf(now);
    if (isRecord) this.cases.markRecord(id);
    this.show(
      id,
      choiceStill.bind(null, now, ruledOut, isRecord),
      isRecord ? { improved: true, reaches: node.depth } : {},
    );
  }

  /** `why` is the bound that could not supply `need` more vertices; null when too few are left. */
  cut(
    node: Node,
    target: number,
    why: { evidence(need: number): number[][] | null } | 'blind-pair' | null,
    need: number,
  ): void {
    if (!this.sampler.wants() && node.depth > 0) return;
    const now = this.situation(node);
    const cliques =
      why === 'blind-pair' ? why : (why?.evidence(need)?.map((clique) => this.onScreen(clique)) ?? null);
    const id = this.caseOf(now);
    this.cases.close(id, true);
    this.show(id, cutStill.bind(null, now, target, cliques));
  }

  /** Call the function that it gives once the mirror images of the undone vertex have been ruled out. */
  back(node: Node, undone: number): (() => void) | undefined {
    this.cases.retreat(node.depth);
    if (!this.sampler.wants()) return undefined;
    const before = this.onScreen(node.candidates());
    return () => {
      const now = this.situation(node);
      const mirrors = before.filter((v) => !now.candidates.includes(v));
      this.show(this.caseOf(now), backStill.bind(null, now, this.audience.onScreen(undone), mirrors));
    };
  }

  private situation(node: Node): Situation {
    const { variant, audience } = this;
    return {
      graph: audience.graph,
      variant,
      chosen: this.onScreen(node.chosen()),
      candidates: this.onScreen(node.candidates()),
    };
  }

  private caseOf({ chosen }: Situation): number {
    return this.cases.descend(chosen.map(named));
  }
}
