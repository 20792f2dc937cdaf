import { useEffect, useMemo, useState } from 'react';
import { isExercise, type Deck, type Exercise } from '../../../documents/deck';
import { askedBy, isSameQuestion, questionOf, type HandIn } from '../../../documents/hand-in';
import type { Pile } from '../../../documents/pile';
import { entryOf } from '../../../documents/tournament';
import type { Mark } from '../../../lessons/marking';
import { asksForProgram, markTrial } from '../../../lessons/programs';
import { answeredVersions, answerWords } from '../../../lessons/versions';
import { titleOf } from '../../../lessons/wording';
import { OWN } from '../../../solvers/programs/program';
import { reportError } from '../../../state/app/notices';
import type { OpenDeck } from '../../../state/classroom/decks';
import { markAll } from '../../../state/classroom/marking';
import { useSaved } from '../../../state/storage/saved';

export interface Paper {
  readonly source: string;
  readonly handIn: HandIn;
}

/** An exercise of the deck or, after those, a version that it no longer holds. Only the former count. */
export interface Column {
  readonly exercise: Exercise;
  readonly title: string;
  readonly counts: boolean;
}

export interface Marked extends Paper {
  /** One for each column. */
  readonly marks: readonly Mark[];
  readonly score: number;
  /** The answers to exercises that this browser does not know, in words. */
  readonly strays: readonly string[];
}

function columnsOf(deck: Deck, versions: readonly Exercise[], handIns: readonly HandIn[]): Column[] {
  const present = deck.scenes.filter(isExercise);
  const answered = answeredVersions(deck, versions, handIns);
  return [...present, ...answered].map((exercise, i) => {
    const number = deck.scenes.findIndex((scene) => scene.id === exercise.id && isExercise(scene)) + 1;
    const counts = i < present.length;
    const alike = answered.filter(({ id }) => id === exercise.id);
    const version = alike.length > 1 ? `version no. ${alike.indexOf(exercise) + 1}` : 'version';
    const removed = alike.length > 1 ? `, removed ${version}` : ', removed';
    const remark = counts ? '' : number > 0 ? `, earlier ${version}` : removed;
    return { exercise, counts, title: `${number > 0 ? `${number}. ` : ''}${titleOf(exercise)}${remark}` };
  });
}

/** A program has a mark once a tournament has run it. */
function withTrial(mark: Mark, exercise: Exercise, tournaments: Pile['tournaments']): Mark {
  const program = mark.answer?.program;
  if (program === undefined || !asksForProgram(exercise)) return mark;
  const entry = entryOf(tournaments?.[questionOf(exercise)], { algorithm: OWN, program });
  return entry ? markTrial(exercise.task.goal, entry.trial) : mark;
}

function markedOf(
  paper: Paper,
  marks: readonly Mark[],
  columns: readonly Column[],
  tournaments: Pile['tournaments'],
): Marked {
  const { answers } = paper.handIn;
  const own = marks.map((mark, i): Mark => {
    const { exercise, counts } = columns[i];
    const answer = answers.find(({ scene }) => scene === exercise.id);
    if (!answer || isSameQuestion(answer, askedBy(exercise))) return withTrial(mark, exercise, tournaments);
    if (!counts) return { outcome: 'blank', note: 'No answer' };
    const version = columns.find((other) => isSameQuestion(answer, askedBy(other.exercise)))?.exercise;
    return { ...mark, note: `${mark.note}, with ${answerWords(answer, version?.document.labels)}` };
  });
  return {
    ...paper,
    marks: own,
    score: own.filter(({ outcome }, i) => outcome === 'right' && columns[i].counts).length,
    strays: answers
      .filter(({ scene }) => !columns.some(({ exercise }) => exercise.id === scene))
      .map((one) => answerWords(one)),
  };
}

/** The papers that a worker has marked so far. Leaving the page or clearing the pile stops it. */
export function useMarking(
  open: OpenDeck,
  papers: readonly Paper[],
): { columns: readonly Column[]; marked: readonly Marked[] } {
  const versions = useSaved(open.versions).exercises;
  const handIns = useMemo(() => papers.map(({ handIn }) => handIn), [papers]);
  const columns = useMemo(
    () => columnsOf(open.present, versions, handIns),
    [open.present, versions, handIns],
  );
  const [known, setKnown] = useState<{ columns: readonly Column[]; marks: readonly Mark[][] }>();
  useEffect(() => {
    const control = new AbortController();
    const show = (marks: readonly Mark[][]): void =>
      void (control.signal.aborted || setKnown({ columns, marks }));
    markAll(
      columns.map(({ exercise }) => exercise),
      handIns,
      control.signal,
      show,
    ).catch(reportError);
    return () => control.abort();
  }, [columns, handIns]);
  const { tournaments } = useSaved(open.pile);
  const marked = useMemo(
    () =>
      known?.columns === columns
        ? known.marks.map((own, i) => markedOf(papers[i], own, columns, tournaments))
        : [],
    [known, columns, papers, tournaments],
  );
  return { columns, marked };
}
