import { inducedSubgraph, type Graph, type Pair } from '../../graph/graph';
import type { Random } from '../../graph/random';
import { components } from '../../graph/structure';
import { VARIANTS } from '../../visibility/variants';
import type { PatrolVariant, Planning } from '../mission';
import { movesBetween, planOfSlides, type Plan } from '../plan';
import { inTurns } from '../turns';
import { patrolConnected } from './patrol';

/** In general position robots in different components do not trouble each other, so each has its own patrol. */
function* patrolApart(graph: Graph, parts: readonly number[][], random: Random): Planning {
  const plans: (Plan | undefined)[] = parts.map(() => undefined);
  const bounds = parts.map((part) => part.length);
  let [unplanned, unsettled] = [parts.length, parts.length];

  function whole(): Plan {
    const start = plans.flatMap((plan, i) => plan?.[0].map((v) => parts[i][v]) ?? []);
    const slides = plans.flatMap((plan = [], i) =>
      plan.slice(1).map((position, t): Pair => {
        const [[u, v]] = movesBetween(plan[t], position);
        return [parts[i][u], parts[i][v]];
      }),
    );
    return planOfSlides(start, slides);
  }

  let changed = false;
  function* follow(part: number[], i: number): Planning {
    for (const news of patrolConnected(inducedSubgraph(graph, part), 'general-position', random)) {
      if (news?.plan && !plans[i]) unplanned--;
      plans[i] = news?.plan ?? plans[i];
      bounds[i] = news?.bound?.value ?? bounds[i];
      changed ||= !!(news?.plan ?? news?.bound);
      yield;
    }
    unsettled--;
  }
  /** Takes one turn after all the components have had theirs. */
  function* tell(): Planning {
    for (let last = false; !last;) {
      last = unsettled === 0;
      const value = bounds.reduce((a, b) => a + b);
      const reason = `Each of the ${parts.length} components has its own patrol, and their bounds add up to ${value}.`;
      const plan = changed && unplanned === 0 ? whole() : undefined;
      changed = false;
      yield { bound: { value, kind: 'components', reason }, plan };
    }
  }
  yield* inTurns([...parts.map(follow), tell()], () => true);
}

export function* patrol(graph: Graph, variant: PatrolVariant, random: Random): Planning {
  const parts = components(graph);
  if (parts.length === 0)
    return yield { plan: [[]], bound: { value: 0, kind: 'order', reason: 'The graph is empty.' } };
  if (parts.length === 1) return yield* patrolConnected(graph, variant, random);
  if (VARIANTS[variant].spansComponents) return yield* patrolApart(graph, parts, random);
  const reason = `The graph has ${parts.length} components. Robots in sight of each other are all in one, and cannot visit the others.`;
  yield { obstacle: { value: 0, kind: 'components', marked: parts.map(([v]) => v), reason } };
}
