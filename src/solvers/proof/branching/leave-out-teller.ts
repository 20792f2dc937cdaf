import { verticesOf } from '../../../graph/graph';
import { vertexCount } from '../../../graph/wording';
import { allNamed, named, type Still } from '../../playback/frame';
import { TreeTeller } from '../../playback/tree-teller';
import { STAGES } from '../stages';

/** Tells a watcher of a search for the few vertices that must stay unchosen. */
export class LeaveOutTeller extends TreeTeller {
  private readonly out: number[] = [];

  leaveOut(v: number): void {
    this.total++;
    this.out.push(v);
  }

  putBack(): void {
    this.out.pop();
    this.cases.retreat(this.out.length);
  }

  /** A group is still whole, and `most` more vertices may go. `isCut` when that cannot serve all such groups. */
  meets(group: () => number[], most: number, isCut: boolean): void {
    if (!this.sampler.wants()) return;
    const [out, blockers] = [this.onScreen(this.out), this.onScreen(group())];
    const id = this.cases.descend(out.map((v) => `no ${named(v)}`));
    if (isCut) this.cases.close(id, true);
    const draw = (): Still => {
      const lead =
        out.length > 0
          ? `Leave out ${named(out[out.length - 1])}.`
          : `At most ${vertexCount(most)} may be left out.`;
      const outlook = isCut
        ? `Leaving out ${most > 0 ? `${most} more` : 'no more'} cannot break all such groups, so the branch is cut.`
        : 'One of them must be left out, and each gets its own case.';
      return {
        line: (isCut ? STAGES.cut : STAGES.choose).line,
        title: isCut ? 'Cut' : 'Leave one out',
        caption: `${lead} Chosen together, ${allNamed(blockers)} hide a pair at distance 2. ${outlook}`,
        marks: {
          chosen: verticesOf(this.audience.graph).filter((v) => !out.includes(v)),
          unchecked: true,
          hidden: out.slice(0, -1),
          leaving: out.slice(-1),
          blockers,
        },
        words: {
          unchecked: 'still in',
          blockers: 'not all of these',
          hidden: 'left out earlier',
          leaving: 'just left out',
        },
      };
    };
    this.show(id, draw);
  }
}
