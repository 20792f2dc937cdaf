import { Square, Trophy } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { answerTo, questionOf } from '../../../documents/hand-in';
import { entryOf, TOURNAMENT_SEEDS } from '../../../documents/tournament';
import { messageOf } from '../../../graph/errors';
import { counted, grouped } from '../../../graph/wording';
import { FIRST_GRAPHS, leaderboard, PAPER_ENTRANTS, type ProgramExercise } from '../../../lessons/programs';
import { OWN } from '../../../solvers/programs/program';
import type { OpenDeck } from '../../../state/classroom/decks';
import { runTournament } from '../../../state/classroom/tournament';
import { throttled } from '../../../state/pacing';
import { useSaved } from '../../../state/storage/saved';
import { algorithmTitle } from '../../controls/algorithms';
import { Button } from '../../controls/Button';
import { FamilyLines } from '../../controls/FamilyLines';
import { Form, Problem } from '../../controls/fields';
import { NumberField } from '../../controls/NumberField';
import { Leaderboard, type Who } from './Leaderboard';
import type { Paper } from './use-marking';

interface Props {
  readonly open: OpenDeck;
  readonly exercise: ProgramExercise;
  readonly title: string;
  readonly papers: readonly Paper[];
}

function entrantsOf(exercise: ProgramExercise, papers: readonly Paper[]): Who[] {
  const students = papers.flatMap(({ handIn }) => {
    const program = answerTo(handIn, exercise)?.program;
    return program === undefined ? [] : { name: handIn.name, algorithm: OWN, program };
  });
  const paper = PAPER_ENTRANTS.map((one) => ({
    ...one,
    name: `${algorithmTitle(one.algorithm)} (the paper’s)`,
  }));
  return [...paper, ...students].map((one, id) => ({ ...one, id }));
}

/** The programs that were handed in for one exercise, run against each other and the paper's three. */
export function TournamentSection({ open, exercise, title, papers }: Props): ReactElement {
  const stored = useSaved(open.pile).tournaments?.[questionOf(exercise)];
  const [draft, setDraft] = useState<{ graphs?: string; seeds?: number }>({});
  const { graphs = FIRST_GRAPHS, seeds = TOURNAMENT_SEEDS.default } = { ...stored, ...draft };
  const entrants = useMemo(() => entrantsOf(exercise, papers), [exercise, papers]);
  const standings = useMemo(() => {
    const entered = entrants.flatMap((who) => {
      const entry = entryOf(stored, who);
      return entry ? [[who, entry] as const] : [];
    });
    return stored ? leaderboard(stored, entered) : [];
  }, [stored, entrants]);

  const [done, setDone] = useState<number | null>(null);
  const [problem, setProblem] = useState<string>();
  const control = useRef<AbortController>(null);
  useEffect(() => () => control.current?.abort(), []);
  const run = async (): Promise<void> => {
    const mine = (control.current = new AbortController());
    const onProgress = throttled((share: number) => void (mine.signal.aborted || setDone(share)), 200);
    setProblem(undefined);
    setDone(0);
    await runTournament(open.pile, exercise, { graphs, seeds }, entrants, {
      signal: mine.signal,
      onProgress,
    }).catch((error: unknown) => setProblem(messageOf(error)));
    mine.abort();
    setDone(null);
  };

  const { work } = exercise.task.goal;
  const isRunning = done !== null;
  const isSame = stored?.graphs === graphs && stored.seeds === seeds;
  const left = entrants.length - (isSame ? standings.length : 0);
  const programs = counted(entrants.length - PAPER_ENTRANTS.length, 'program');
  return (
    <section className="card stack tournament" aria-label={`Tournament: ${title}`}>
      <h3>Tournament: {title}</h3>
      <Form onSubmit={() => (isRunning ? control.current?.abort() : void run())}>
        <p>
          Every program runs on the same graphs, with the same seeds and a work budget of {grouped(work)}. The
          paper’s three run with their own settings. Each program also runs on the exercise’s graph, which
          gives its mark.
        </p>
        <details open={!!problem || undefined}>
          <summary>
            {counted(graphs.split('\n').filter((line) => line.trim()).length, 'graph')} and{' '}
            {counted(seeds, 'seed')}: change them
          </summary>
          <fieldset className="row terms" disabled={isRunning}>
            <FamilyLines
              label="Graphs, one family a line. Students do not get this list."
              lines={10}
              value={graphs}
              onChange={(text) => setDraft({ ...draft, graphs: text })}
            />
            <NumberField
              parameter={TOURNAMENT_SEEDS}
              value={seeds}
              onChange={(count) => setDraft({ ...draft, seeds: count })}
            />
          </fieldset>

          <Button
            look="link"
            disabled={isRunning}
            onClick={() => setDraft({ ...draft, graphs: FIRST_GRAPHS })}
          >
            Use the usual graphs
          </Button>
        </details>
        {problem && <Problem>{problem}</Problem>}
        <div className="row">
          <Button
            once
            type="submit"
            look="primary"
            icon={isRunning ? Square : Trophy}
            disabled={!isRunning && left === 0}
          >
            {isRunning ? 'Stop' : isSame && left > 0 ? 'Run the rest' : 'Run the tournament'}
          </Button>
          <p className="grow" role="status" aria-label="Tournament" aria-busy={isRunning}>
            {left === 0
              ? `${programs} and the paper’s three have run.`
              : isSame
                ? `${entrants.length - left} of ${entrants.length} entrants have run.`
                : isRunning
                  ? 'Running…'
                  : stored
                    ? 'The leaderboard is still that of the graphs and seeds before.'
                    : `${programs} handed in. None runs until you press the button.`}
          </p>
          {isRunning && <progress aria-label="Tournament progress" value={done} />}
        </div>
      </Form>
      {stored && standings.length > 0 && <Leaderboard tournament={stored} {...{ title, standings, work }} />}
    </section>
  );
}
