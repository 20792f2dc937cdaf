import { useMemo } from 'react';
import type { Diagram } from '../../graph/diagram';
import type { Pair } from '../../graph/graph';
import { fillNames, namedIn, type Still } from '../../solvers/playback/frame';
import type { Marks } from '../../visibility/marks';
import { askChecker } from '../../workers/pool';
import { useAnswer } from '../controls/use-answer';

export function marksOf({ marks, caption }: Still, labels: readonly string[]): Marks {
  return {
    ...marks,
    mentioned: namedIn(caption),
    notes: marks.notes?.map((note) => fillNames(note, labels)),
  };
}

/** A still's marks. Where invisible pairs are only counted, those of the vertex pointed at are drawn. */
export function useStillMarks({ graph, labels }: Diagram, still: Still, pointed: number | null): Marks {
  const { counts, chosen = null } = still.marks;
  const vertex = pointed !== null && counts?.[pointed] ? pointed : null;
  const pairs = useAnswer(
    useMemo(() => {
      if (vertex === null || !chosen) return null;
      return async (): Promise<Pair[]> => {
        const hidden = new Set(await askChecker((api) => api.hiddenFrom(graph, chosen, 'mutual', vertex)));
        return chosen.filter((v) => hidden.has(v)).map((v) => [vertex, v]);
      };
    }, [graph, chosen, vertex]),
  ).value;
  return useMemo(
    () => ({
      ...marksOf(still, labels),
      ...(pairs && vertex !== null && { pairs, focus: [vertex], moves: [], path: [], threats: [] }),
    }),
    [still, labels, pairs, vertex],
  );
}

/** Whether frames come too fast for one to move into the next. */
export const isRushed = (rate: number | null): boolean => (rate ?? 0) > 6;

/** How long things take to move between two frames: no time at all when frames come fast, or motion is unwanted. */
export function moveTime(rate: number | null, reducedMotion: boolean): number {
  return reducedMotion || isRushed(rate) ? 0 : Math.min(650, 600 / (rate ?? 1.2));
}
