import { useEffect, useRef, useState } from 'react';
import type { DeckScene } from '../../../documents/deck';
import type { GraphDocument } from '../../../documents/graph-document';
import { messageOf } from '../../../graph/errors';
import { PAPER_ENTRANTS, type ProgramExercise } from '../../../lessons/programs';
import { OWN } from '../../../solvers/programs/program';
import { documentsOf, score, type Scored } from '../../../state/classroom/tournament';

/** A student's program with seed 1 on the exercise's graph and then its samples. */
export interface Trial {
  readonly program: string;
  readonly documents: readonly GraphDocument[];
  /** For each graph so far: the program's, and then those of the paper's three. */
  readonly rows: readonly (readonly Scored[])[];
  readonly isRunning: boolean;
  readonly error?: string;
}

export interface Trying {
  readonly trial?: Trial;
  start(exercise: ProgramExercise, program: string): void;
  stop(): void;
}

/** The last trial of each scene, for as long as the tab is open. */
const lastTrials = new WeakMap<DeckScene, Trial>();

/** Leaving the page stops it. */
export function useTrial(scene: DeckScene): Trying {
  const [trial, setTrial] = useState(lastTrials.get(scene));
  const control = useRef<AbortController>(null);
  useEffect(() => () => control.current?.abort(), []);
  const start = async (exercise: ProgramExercise, program: string): Promise<void> => {
    control.current?.abort();
    const mine = (control.current = new AbortController());
    let now: Trial = { program, documents: [exercise.document], rows: [], isRunning: true };
    const tell = (changes: Partial<Trial>): void => {
      if (control.current !== mine) return;
      setTrial((now = { ...now, ...changes }));
      lastTrials.set(scene, { ...now, isRunning: false });
    };
    tell({});
    try {
      tell({ documents: [exercise.document, ...(await documentsOf(exercise.task.goal.samples))] });
    } catch (error) {
      tell({ error: `The samples cannot be made. ${messageOf(error)}` });
    }
    try {
      for (const { graph } of now.documents) {
        const entrants = [{ algorithm: OWN, program }, ...PAPER_ENTRANTS];
        const row = await Promise.all(entrants.map((one) => score(one, exercise, [graph, 1], mine.signal)));
        if (!row.every((one) => !!one)) break;
        tell({ rows: [...now.rows, row] });
      }
    } catch (error) {
      tell({ error: messageOf(error) });
    }
    tell({ isRunning: false });
  };
  return { trial, start: (...given) => void start(...given), stop: () => control.current?.abort() };
}
