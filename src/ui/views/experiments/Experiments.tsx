import { Download, Play, Square, Trash2 } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { quotedIn } from '../../../experiments/published';
import { CSV_COLUMNS, csvCells, rowsOf, type Row } from '../../../experiments/rows';
import { isFinished, type Experiment } from '../../../experiments/stored';
import { ratioTable, timeTable } from '../../../experiments/tables';
import { writeCsv } from '../../../formats/cells/csv-cell';
import { counted, duration, grouped } from '../../../graph/wording';
import { reportError } from '../../../state/app/notices';
import {
  loadExperiments,
  removeExperiment,
  resumeExperiment,
  stopExperiment,
  useExperiment,
} from '../../../state/experiment';
import { Saved, useSaved } from '../../../state/storage/saved';
import { algorithmTitle } from '../../controls/algorithms';
import { Boundary } from '../../controls/Boundary';
import { Button } from '../../controls/Button';
import { DataTable } from '../../controls/DataTable';
import { Segmented } from '../../controls/fields';
import { download } from '../../controls/files';
import { lazyPart } from '../../controls/lazy-part';
import { Section } from '../../controls/Section';
import { useThrottled } from '../../controls/use-throttled';
import { CompareSwitch } from '../../shell/CompareSwitch';
import { EarlierExperiments } from './EarlierExperiments';
import { Findings } from './Findings';
import { openRow } from './open-row';
import { Remarks } from './Remarks';
import { Setup } from './Setup';
import { SummaryTable } from './SummaryTable';

const ExperimentCharts = lazyPart(() => import('./ExperimentCharts'));

function RunsTable({ rows }: { readonly rows: readonly Row[] }): ReactElement {
  return (
    <DataTable
      label="Runs"
      header={['Graph', 'n', 'm', 'Algorithm', 'Seed', 'Size', 'Against', 'Ratio', 'Time']}
      items={rows}
      pageSize={15}
      cells={(row) => [
        <Button key="open" look="link" title="Open it with this set" onClick={() => void openRow(row)}>
          {row.graph}
        </Button>,
        ...[row.n, row.m, algorithmTitle(row.algorithm), row.seed, row.size],
        row.referenceProved ? `μ = ${row.reference}` : `best found, ${row.reference}`,
        row.ratio.toFixed(3),
        duration(row.ms),
      ]}
    />
  );
}

const TABS = [
  { value: 'summary', label: 'Summary' },
  { value: 'tables', label: 'Tables' },
  { value: 'runs', label: 'Runs' },
] as const;

function Results({ saved }: { readonly saved: Saved<Experiment> }): ReactElement {
  const { run, msLeft } = useExperiment();
  const running = run !== null;
  const { title, plan, subjects, outcomes } = useSaved(saved);
  const [tab, setTab] = useState<(typeof TABS)[number]['value']>('summary');
  const [liveChart, setLiveChart] = useState(false);
  const slowed = useThrottled(outcomes, liveChart ? 2000 : 800);
  const shown = running ? slowed : outcomes;
  const rows = useMemo(() => shown.flatMap((outcome, i) => rowsOf(subjects[i], outcome)), [shown, subjects]);
  // Algorithms are compared only on the graphs on which they have all run.
  const compared = useMemo(
    () =>
      shown.flatMap((outcome, i) =>
        isFinished(plan, outcome) && !outcome.failure ? rowsOf(subjects[i], outcome) : [],
      ),
    [shown, subjects, plan],
  );
  const quoted = useMemo(() => quotedIn(subjects, plan), [subjects, plan]);
  const finished = outcomes.filter((outcome) => isFinished(plan, outcome)).length;
  const failures = outcomes.flatMap(({ failure }, i) => (failure ? [`${subjects[i].name}: ${failure}`] : []));
  const timeLeft = msLeft === null ? 'starting' : `about ${duration(Math.max(1000, msLeft))} left`;
  const activity = outcomes.some(({ unchecked }) => unchecked) ? 'checking the restored results' : timeLeft;
  const state = running ? activity : finished < subjects.length ? 'stopped' : 'finished';

  return (
    <>
      <div className="row page-head">
        <div className="grow">
          <h2>{title}</h2>
          <p className="hint" role="status" aria-label="Progress" aria-busy={running}>
            {grouped(finished)} of {counted(subjects.length, 'graph')}, {state}
          </p>
        </div>
        {(running || finished < subjects.length || failures.length > 0) && (
          <Button
            once
            icon={running ? Square : Play}
            onClick={running ? stopExperiment : () => void resumeExperiment()}
          >
            {running ? 'Stop' : finished < subjects.length ? 'Resume' : 'Retry the failed'}
          </Button>
        )}
        <Segmented label="Results" value={tab} options={TABS} onChange={setTab} />
        <Button
          icon={Download}
          disabled={rows.length === 0}
          onClick={() => download(title, 'csv', writeCsv([CSV_COLUMNS, ...rows.map(csvCells)]))}
        >
          CSV
        </Button>
        <Button
          icon={Download}
          disabled={rows.length === 0}
          onClick={() => download(title, 'json', JSON.stringify({ version: 1, title, plan, rows }))}
        >
          JSON
        </Button>
        <Button
          once
          icon={Trash2}
          look="quiet"
          label="Delete this experiment"
          onClick={() => void removeExperiment(saved).catch(reportError)}
        />
      </div>
      {finished < subjects.length && <progress aria-label="Graphs done" value={finished / subjects.length} />}
      <Remarks title="failed graph" lines={failures} />
      {(tab === 'runs' ? rows : compared).length === 0 && (
        <p className="hint">
          {running
            ? 'The first results are on their way.'
            : 'There are no results yet. Resume, or set up another experiment.'}
        </p>
      )}
      {compared.length > 0 && tab === 'summary' && (
        <>
          <Findings rows={compared} />
          <div className="card stack experiment-charts">
            {running && !liveChart ? (
              <p className="hint">
                The chart follows when the runs end, so that drawing takes no time from them.{' '}
                <Button look="link" onClick={() => setLiveChart(true)}>
                  Draw it now
                </Button>
              </p>
            ) : (
              <Boundary name="The chart">
                <ExperimentCharts rows={compared} quoted={quoted} />
              </Boundary>
            )}
          </div>
        </>
      )}
      {compared.length > 0 &&
        tab === 'tables' &&
        [ratioTable, timeTable].map((tabulate, i) => (
          <SummaryTable key={i} rows={compared} {...{ tabulate, quoted }} />
        ))}
      {rows.length > 0 && tab === 'runs' && (
        <div className="card stack">
          <RunsTable rows={rows} />
        </div>
      )}
    </>
  );
}

export default function Experiments(): ReactElement {
  const saved = useExperiment((state) => state.saved);
  const loaded = useExperiment((state) => state.loaded);
  useEffect(() => void loadExperiments().catch(reportError), []);
  return (
    <div className="experiments">
      <div className="panel">
        <div className="section">
          <CompareSwitch />
        </div>
        <Section title="Experiment">
          <p className="hint">
            Runs the algorithms over many graphs. “The paper” is the study by Stojanović and Pangeršič (arXiv
            2507.01076).
          </p>
          <Setup />
        </Section>
        <EarlierExperiments />
      </div>
      <div className="page">
        <Boundary key={saved?.id} name="The results">
          {saved && <Results saved={saved} />}
        </Boundary>
        {!saved && loaded && (
          <div className="welcome stack">
            <h2>Rerun the paper</h2>
            <p>
              Stojanović and Pangeršič tried three algorithms on 646 graphs. Run the same study here, and see
              which wins where, with their figures beside yours.
            </p>
            <p className="hint">
              Press “Run the experiment” to start with the quick version, which takes a few seconds. You can
              stop at any time and resume later, even after a reload.
            </p>
          </div>
        )}
      </div>
    </div>
  );
}
