import { Download, Zap } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { LANE_RANGE } from '../../../documents/comparison';
import type { Entrant, Tournament } from '../../../documents/tournament';
import { mean } from '../../../experiments/statistics';
import { writeCsv } from '../../../formats/cells/csv-cell';
import { settingOf, specsIn, type Standing } from '../../../lessons/programs';
import { renamed } from '../../../solvers/programs/program';
import { reportError } from '../../../state/app/notices';
import { navigate } from '../../../state/app/route';
import { documentsOf } from '../../../state/classroom/tournament';
import { LEADERBOARD, replaceLanes, setTerms } from '../../../state/workspace/comparison';
import { openDocument } from '../../../state/workspace/library';
import { runRace } from '../../../state/workspace/race';
import { Button } from '../../controls/Button';
import { DataTable } from '../../controls/DataTable';
import { Select } from '../../controls/fields';
import { download } from '../../controls/files';
import { useReveal } from '../../controls/use-reveal';
import { Program } from '../../programs/Program';

export interface Who extends Entrant {
  readonly id: number;
  readonly name: string;
}

interface Props {
  readonly title: string;
  readonly tournament: Tournament;
  readonly standings: readonly Standing<Who>[];
  readonly work: number;
}

const percent = (share: number): string => (100 * share).toFixed(1);

/** The leaderboard that was left for a race. It is found again as it was. */
let racing: { readonly title: string; readonly ticked: readonly number[] } | undefined;

/** In Compare, on a graph of its own, with the tournament's first seed. */
async function race(title: string, spec: string, runners: readonly Who[], work: number): Promise<void> {
  const { hash } = location;
  const [document] = await documentsOf(spec);
  const workspace = openDocument(document, true);
  replaceLanes(
    runners.map(({ algorithm, program, name }) =>
      settingOf({ algorithm, program: program && renamed(program, name) }, work),
    ),
  );
  workspace.set(LEADERBOARD, { hash });
  setTerms({ seed: 1, budget: null });
  void runRace();
  navigate('compare');
  racing = { title, ticked: runners.map(({ id }) => id) };
}

export function Leaderboard({ title, tournament, standings, work }: Props): ReactElement {
  const specs = specsIn(tournament.graphs);
  const [ticked, setTicked] = useState(racing?.title === title ? racing.ticked : []);
  const board = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (racing?.title !== title) return;
    racing = undefined;
    board.current?.scrollIntoView({ block: 'center' });
  }, [title]);
  const [wanted, setSpec] = useState('');
  const [read, setRead] = useState<Who>();
  const reading = useReveal(read);
  const spec = specs.includes(wanted) ? wanted : specs[0];
  const runners = standings.flatMap(({ who }) => (ticked.includes(who.id) ? who : []));
  const save = (): void => {
    const header = ['Rank', 'Name', 'Score (% of best)', ...specs, 'Seeds', 'Work budget', 'Remark'];
    const rows = standings.map(({ rank, who, share, sizes, remark }) => [
      ...[rank, who.name, Number(percent(share))],
      ...sizes.map((size) => Number(size.toFixed(2))),
      ...[tournament.seeds, who.program === undefined ? null : work, remark],
    ]);
    download(`${title} leaderboard`, 'csv', `\ufeff${writeCsv([header, ...rows])}`);
  };
  return (
    <>
      <div ref={board} className="leaderboard">
        <DataTable
          label="Leaderboard"
          header={['Entrant', 'Score', 'Mean size', 'Remark', 'Program']}
          items={standings}
          pageSize={25}
          cells={({ rank, who, share, sizes, remark }) => [
            <label className={who.program === undefined ? 'paper' : undefined}>
              <input
                type="checkbox"
                aria-label={`Race ${who.name}`}
                checked={ticked.includes(who.id)}
                disabled={!ticked.includes(who.id) && runners.length >= LANE_RANGE.most}
                onChange={({ target }) =>
                  setTicked(target.checked ? [...ticked, who.id] : ticked.filter((id) => id !== who.id))
                }
              />
              {rank}. {who.name}
            </label>,
            <span className="share">
              {percent(share)}% <progress aria-hidden value={share} />
            </span>,
            mean(sizes).toFixed(1),
            remark,
            who.program !== undefined && (
              <Button
                look="link"
                label={`Read the program of ${who.name}`}
                aria-pressed={read?.id === who.id}
                onClick={() => setRead(read?.id === who.id ? undefined : who)}
              >
                Read
              </Button>
            ),
          ]}
        />
      </div>
      {read?.program !== undefined && (
        <div ref={reading} className="reading-room">
          <Program label={`The program of ${read.name}`} role="search" source={read.program} />
        </div>
      )}
      <p className="hint">
        The score is the mean, over all runs, of the size as a share of the largest that any entrant found on
        that graph. A run that fails counts with the largest valid set that it held before.
      </p>
      <div className="row bottom">
        <Select
          label="Graph of the race"
          value={spec}
          options={specs.map((value) => ({ value, label: value }))}
          onChange={setSpec}
        />
        <Button
          once
          icon={Zap}
          disabled={runners.length < LANE_RANGE.least}
          onClick={() => void race(title, spec, runners, work).catch(reportError)}
        >
          {runners.length < LANE_RANGE.least ? 'Tick two to four to race' : `Race these ${runners.length}`}
        </Button>
        <span className="grow" />
        <Button icon={Download} onClick={save}>
          Save the leaderboard as CSV
        </Button>
      </div>
    </>
  );
}
