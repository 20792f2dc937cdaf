import { Plus, Square, Zap } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { LANE_RANGE } from '../../../documents/comparison';
import { membership, verticesOf } from '../../../graph/graph';
import { counted, vertexCount } from '../../../graph/wording';
import { SEED, TIME_LIMIT } from '../../../solvers/job';
import { runsProgram } from '../../../solvers/programs/program';
import { showGraphPanel } from '../../../state/app/screen';
import {
  addLane,
  setTerms,
  useComparison,
  useLanes,
  useLeaderboard,
} from '../../../state/workspace/comparison';
import { useCurrent, useDiagram, useDocument } from '../../../state/workspace/current';
import { resumeRace, runRace, seekRace, stopRace, useRace } from '../../../state/workspace/race';
import { interval } from '../../../visibility/interval';
import type { Marks } from '../../../visibility/marks';
import { VARIANTS } from '../../../visibility/variants';
import { Camera } from '../../canvas/camera';
import { Legend } from '../../canvas/Legend';
import { ViewMenu } from '../../canvas/ViewMenu';
import { usePalette } from '../../charts/chart-parts';
import { Boundary } from '../../controls/Boundary';
import { Button } from '../../controls/Button';
import { Form, Select, Switch } from '../../controls/fields';
import { NumberField } from '../../controls/NumberField';
import { Menu } from '../../controls/Menu';
import { Section } from '../../controls/Section';
import { useLimit } from '../../player/limit';
import { CompareSwitch } from '../../shell/CompareSwitch';
import { useKnowledge, useLiveMu } from '../../verdict/analysis';
import { laneColour, laneLetter } from './lane-names';
import { LaneCard } from './LaneCard';
import { PRESETS, runPreset } from './presets';
import { RaceChart } from './RaceChart';
import { RaceTransport } from './RaceTransport';
import { Seeds } from './Seeds';
import { SeedTable } from './SeedTable';

const BUDGETS = [
  { value: 'default', label: 'Each its default' },
  { value: 'equal', label: 'Same for all' },
];

const HELD_EQUAL = {
  work: 'the graph and the seeds, but not the time. A program is interpreted, which is far slower than our code, so it gets a budget of counted work.',
  time: 'the graph, the seeds and the seconds. A program is interpreted, so it does far less in that time than our code, and more on a fast computer.',
};

export default function Compare(): ReactElement {
  const { name, graph, variant } = useDocument();
  const diagram = useDiagram();
  const [{ seed, budget }, lanes, workspace] = [useComparison(), useLanes(), useCurrent()];
  useEffect(() => resumeRace(workspace), [workspace]);
  const status = useRace((race) => race.status);
  const [leaderboard, hasProgram] = [useLeaderboard(({ hash }) => hash), lanes.some(runsProgram)];
  const running = status === 'computing';
  const knowledge = useKnowledge();
  const [limit, { ink }] = [useLimit(knowledge, variant), usePalette()];
  useLiveMu();
  // On the button that started the race, Space would stop it or start it again. It should pause it.
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (
      status !== 'none' &&
      document.activeElement?.matches('.race > .page-head button:not([aria-expanded=true], .menu-list *)')
    )
      root.current?.focus({ preventScroll: true });
  }, [status]);
  const [camera] = useState(() => new Camera());
  const [hovered, setHovered] = useState<number | null>(null);
  const [overlay, setOverlay] = useState(false);

  const agreement = useMemo((): Marks | null => {
    const sets = lanes.flatMap(({ result }) => (result ? [membership(graph.n, result.set)] : []));
    if (!overlay || sets.length === 0) return null;
    const votes = verticesOf(graph).map((v) => sets.filter((set) => set[v]).length);
    const blockers = verticesOf(graph).filter((v) => votes[v] === sets.length);
    return {
      blockers,
      shades: votes.map((count) => count / sets.length),
      notes: votes.map((count) => (count > 0 ? `${count}/${sets.length}` : '')),
    };
  }, [lanes, overlay, graph]);

  const { mu, bounds } = knowledge;
  const [lower, upper] = [mu ?? bounds?.lower.value, mu ?? bounds?.upper.value];
  const levels = useMemo((): Record<string, number> => {
    if (lower === undefined || upper === undefined) return {};
    return lower === upper
      ? { [interval(variant, lower, upper)]: upper }
      : { 'Upper bound': upper, 'Lower bound': lower };
  }, [lower, upper, variant]);

  return (
    <div className="page compare">
      {(leaderboard || hasProgram) && (
        <p className="hint held-equal">
          {leaderboard && (
            <a className="optional" href={leaderboard}>
              Back to the leaderboard
            </a>
          )}{' '}
          {hasProgram && (
            <>
              <strong>Held equal:</strong> {HELD_EQUAL[budget === null ? 'work' : 'time']}
            </>
          )}
        </p>
      )}
      <div ref={root} tabIndex={-1} className="race" data-count={lanes.length}>
        <Form className="row bottom page-head" onSubmit={() => (running ? stopRace() : void runRace())}>
          <CompareSwitch />
          <div className="grow">
            <h2 className="visually-hidden">{name}</h2>
            <p className="hint">
              {vertexCount(graph.n)}, {counted(graph.m, 'edge')}
              {!VARIANTS[variant].isClassic && `, ${VARIANTS[variant].title.toLowerCase()}`}
              {lower !== undefined && upper !== undefined && `, ${interval(variant, lower, upper)}`}
              {mu !== null && bounds && bounds.lower.value < bounds.upper.value && ' (known for this family)'}
              .{' '}
              <a href="#/explore" onClick={showGraphPanel}>
                Change the graph
              </a>
            </p>
          </div>
          <NumberField parameter={SEED} value={seed} onChange={(value) => setTerms({ seed: value })} />
          <Select
            label="Budget"
            value={budget === null ? 'default' : 'equal'}
            options={BUDGETS}
            onChange={(kind) => setTerms({ budget: kind === 'equal' ? 1 : null })}
          />
          {budget !== null && (
            <NumberField
              parameter={{ ...TIME_LIMIT, label: 'Seconds each' }}
              value={budget}
              onChange={(value) => setTerms({ budget: value })}
            />
          )}
          <Menu title="Lanes">
            <Button once icon={Plus} disabled={lanes.length >= LANE_RANGE.most} onClick={addLane}>
              Add a lane
            </Button>
            <hr />
            <p className="hint">Ready comparisons. “The paper” is by Stojanović and Pangeršič.</p>
            {PRESETS.map(({ title, hint, lanes: settings }) => (
              <Button key={title} title={hint} onClick={() => runPreset(settings)}>
                {title}
              </Button>
            ))}
          </Menu>
          <Button once type="submit" look="primary" icon={running ? Square : Zap}>
            {running ? 'Stop' : 'Run all'}
          </Button>
        </Form>
        <div className="lanes" data-count={lanes.length}>
          {lanes.map((lane, i) => (
            <Boundary key={lane.id} name={`Lane ${laneLetter(i)}`}>
              <LaneCard
                {...{ lane, diagram, camera, knowledge, limit, agreement, hovered }}
                letter={laneLetter(i)}
                colour={laneColour(lanes, i, ink)}
                removable={lanes.length > LANE_RANGE.least}
                roomy={lanes.length <= 2}
                onHover={setHovered}
              />
            </Boundary>
          ))}
        </div>
        <div className="race-foot">
          {status === 'ready' ? (
            <RaceTransport limit={limit} />
          ) : (
            <p className="hint">
              {running
                ? 'Running. The lanes show their newest step, and play from the start when all have ended.'
                : 'Press “Run all”, and the lanes play side by side on one timeline.'}
            </p>
          )}
          {status === 'ready' && (
            <Button
              look="link"
              className="to-seeds"
              onClick={() => root.current?.querySelector('.seeds')?.scrollIntoView()}
            >
              Who is ahead over many seeds? ↓
            </Button>
          )}
          {status !== 'none' && <RaceChart levels={levels} />}
        </div>
        <Seeds limit={limit} />
      </div>
      <div className="row spread optional">
        <Switch
          label="Show where the lanes agree"
          value={overlay}
          onChange={(on) => {
            setOverlay(on);
            seekRace(Infinity);
          }}
        />
        <Legend
          marks={{ ...agreement, pairs: [[0, 0]], hidden: [0] }}
          words={{ blockers: 'chosen by all', shades: 'chosen by other lanes' }}
        />
        <ViewMenu camera={camera} />
      </div>
      <p className="visually-hidden" role="status">
        {!running &&
          lanes
            .map(({ result }, i) => (result ? `Lane ${laneLetter(i)} found ${result.set.length}. ` : ''))
            .join('')}
      </p>
      <Section title="The seeds in figures" className="card optional">
        <SeedTable knowledge={knowledge} />
      </Section>
    </div>
  );
}
