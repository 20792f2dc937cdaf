import { useEffect, useMemo, type ReactElement } from 'react';
import { leadOf } from '../../../experiments/lead';
import { originsOf } from '../../../experiments/origins';
import { mean, median } from '../../../experiments/statistics';
import { duration } from '../../../graph/wording';
import { useComparison, useSeedRuns } from '../../../state/workspace/comparison';
import { useCurrent } from '../../../state/workspace/current';
import { useRace } from '../../../state/workspace/race';
import { followSeeds, haltSeeds, roundMs, runAllSeeds } from '../../../state/workspace/seeds';
import { effectsOf } from '../../controls/algorithms';
import { Button } from '../../controls/Button';
import type { Limit } from '../../player/insets/painting';
import { useTallies, type Tally } from './lane-names';
import { Spread } from './Spread';

/** A leader that takes so many times as long as its rival may owe its lead to that. */
const MUCH_LONGER = 1.5;

/** For a lane that breeds: where its results came from, and what its generations add. */
function originOf({ name, repeats }: Tally): string[] {
  const runs = repeats.flatMap(({ provenance }) => provenance ?? []);
  if (runs.length === 0 || runs.length < repeats.length) return [];
  const [without, within] = [runs.map((run) => run.withoutGenerations), repeats.map(({ size }) => size)].map(
    (sizes) => mean(sizes).toFixed(1),
  );
  const subject = runs.some(({ origin }) => origin === 'repair') ? 'the same repair' : 'it';
  return [`${originsOf(name, runs)} With no generations ${subject} gives ${without}, against ${within}.`];
}

/** Who is ahead and why. Where the two in front differ in one part, that part is the reason. */
function Account({ tallies }: { readonly tallies: readonly Tally[] }): ReactElement | null {
  const lead = useMemo(() => leadOf(tallies), [tallies]);
  const { budget } = useComparison();
  if (!lead) return null;
  const [a, b] = lead.pair.map(({ lane }) => lane);
  const [own, theirs] = lead.pair.map(({ repeats }) => median(repeats.map(({ ms }) => ms)));
  const effects = a.algorithm === b.algorithm ? [...effectsOf(a, b), ...effectsOf(b, a)] : [];
  return (
    <>
      <p>
        <strong>{lead.lead}</strong> {lead.detail}
      </p>
      {effects.length === 2 && <p>{effects.join(' ')}</p>}
      {tallies.flatMap(originOf).map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
      {budget === null && own > MUCH_LONGER * theirs && (
        <p className="hint">
          {lead.pair[0].name} also took longer: a median of {duration(own)} a seed, against {duration(theirs)}
          . The budget “Same for all” may change the order.
        </p>
      )}
    </>
  );
}

/** What many seeds say of the lanes. They run while it is on screen. */
export function Seeds({ limit }: { readonly limit?: Limit }): ReactElement {
  const tallies = useTallies();
  const [workspace, { seeds }] = [useCurrent(), useComparison()];
  useEffect(() => followSeeds(workspace), [workspace]);
  const [status, pace] = [useRace((race) => race.status), useSeedRuns((runs) => runs.pace)];
  const done = Math.min(seeds, ...tallies.map(({ repeats }) => repeats.length));
  const isShort = status === 'ready' && done < seeds;
  const isRunning = isShort && pace !== 'halted';
  const left = roundMs(tallies) * (seeds - done);
  const isAwaited = isRunning || (status === 'computing' && done < seeds);
  return (
    <section className="seeds" aria-label="Over many seeds" tabIndex={0}>
      <h3>
        Sizes over {done > 0 && done < seeds && `${done} of `}
        {seeds} seeds
        {isShort && (
          <Button once look="link" onClick={isRunning ? haltSeeds : runAllSeeds}>
            {isRunning ? 'Stop the seeds' : `Run the rest${left > 1000 ? ` (${duration(left)})` : ''}`}
          </Button>
        )}
      </h3>
      {tallies.some(({ repeats }) => repeats.length > 0) && <Spread {...{ tallies, limit }} />}
      <div className="account" role="status" aria-label="Who is ahead" aria-busy={isAwaited}>
        {isRunning && <progress aria-label="Seeds" value={done / seeds} />}
        {!isAwaited && done > 1 ? (
          <Account tallies={tallies} />
        ) : (
          <p className="hint">
            {isAwaited
              ? `${isRunning && left > 3000 ? `About ${duration(left)} left. ` : ''}Who is ahead is said once all seeds have run, since a lead on the way may be luck.`
              : 'One run can be lucky, so every lane also runs on many seeds, to tell who is ahead.'}
          </p>
        )}
      </div>
    </section>
  );
}
