import { useEffect, useState, type ReactElement } from 'react';
import { isExercise, type DeckScene } from '../../../documents/deck';
import { jobOf, type GraphDocument } from '../../../documents/graph-document';
import type { Answer } from '../../../documents/hand-in';
import type { Mark } from '../../../lessons/marking';
import { asksForProgram, markTrial, programAnswer, starterOf, withProgram } from '../../../lessons/programs';
import { showGuest } from '../../../state/workspace/current';
import { takeStock } from '../../../state/workspace/findings';
import { closeGuest } from '../../../state/workspace/library';
import { usePlayer, watch } from '../../../state/workspace/player';
import { createWorkspace } from '../../../state/workspace/workspace';
import { Player } from '../../player/lazy-player';
import { ProgramBoard } from './ProgramBoard';
import { useTrial } from './use-trial';

interface Writing {
  readonly board: ReactElement;
  /** Takes the whole page while the program is watched. */
  readonly player?: ReactElement;
  /** Once the program, as it now stands, has been run. */
  readonly mark?: Mark;
}

/** What the page of a scene needs if its exercise asks for a program. */
export function useProgram(
  scene: DeckScene,
  answer: Answer,
  give: (answer: Answer) => void,
): Writing | undefined {
  const { trial, start, stop } = useTrial(scene);
  const [isWatching, setWatching] = useState(false);
  const isPlaying = usePlayer(({ playback }) => !!playback);
  // The run has a workspace of its own, which is not saved: the answer holds the program.
  useEffect(() => (isWatching ? closeGuest : undefined), [isWatching]);
  if (!isExercise(scene) || !asksForProgram(scene)) return undefined;

  const { goal } = scene.task;
  const program = answer.program ?? starterOf(scene.document);
  const onChange = (text: string): void => give(programAnswer(text));
  const onTry = (text = program): void => {
    onChange(text);
    start(scene, text);
  };
  const onWatch = (document: GraphDocument): void => {
    const workspace = createWorkspace(withProgram(document, program, goal.work));
    // It may have been edited in the player. Either way it has been run at the student's word, so it is marked.
    const onLeave = (): void => {
      setWatching(false);
      onTry(starterOf(workspace.document));
    };
    showGuest(workspace);
    takeStock(workspace);
    watch(jobOf(workspace.document), { onLeave }, workspace);
    setWatching(true);
  };
  const own = trial?.program === program ? trial.rows.at(0)?.[0] : undefined;
  return {
    board: (
      <ProgramBoard
        exercise={scene}
        {...{ program, trial, onChange, onWatch }}
        onTry={() => onTry()}
        onStop={stop}
      />
    ),
    player: isWatching && isPlaying ? <Player onEdit={onChange} /> : undefined,
    mark: own && markTrial(goal, own),
  };
}
