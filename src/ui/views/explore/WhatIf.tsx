import { memo, type ReactElement } from 'react';
import { counted, grouped, listed } from '../../../graph/wording';
import { useDocument } from '../../../state/workspace/current';
import { toolsFor } from '../../../state/workspace/focus';
import { useLive } from '../../../state/workspace/live';
import {
  markLonger,
  MOST_MARKED_EDGES,
  setWhatIf,
  stopMarking,
  useMarking,
  useWhatIf,
} from '../../../state/workspace/what-if';
import { VARIANTS } from '../../../visibility/variants';
import { Button } from '../../controls/Button';
import { Problem, Switch } from '../../controls/fields';
import { useEffects, useProvedMu } from './what-if-marks';

function Tally(): ReactElement {
  const shown = useDocument();
  const { graph, variant } = shown;
  const { symbol } = VARIANTS[variant];
  const [effects, mu, { seconds, problem }] = [useEffects(), useProvedMu(), useMarking()];
  const isProving = useLive(({ stage }) => stage !== 'over');
  const count = (test: (change: number | null) => boolean): number =>
    effects?.filter(({ change }) => test(change)).length ?? 0;
  const unproved = count((change) => change === null);
  const isBusy = unproved > 0 && (mu === null ? isProving : seconds > 0);
  const kinds = [
    [count((change) => change !== null && change < 0), `would lower ${symbol}`],
    [count((change) => change !== null && change > 0), `would raise ${symbol}`],
    [graph.m - (effects?.length ?? 0), 'would change nothing'],
    [unproved, isBusy ? 'to go…' : 'could not be proved in the time'],
  ] as const;
  let words = `Of ${counted(graph.m, 'edge')}, ${listed(kinds.filter(([edges]) => edges > 0).map(([edges, what]) => `${grouped(edges)} ${what}`))}${isBusy ? '' : '.'}`;
  if (!effects)
    words = `Up to ${grouped(MOST_MARKED_EDGES)} edges can be marked, and this graph has ${grouped(graph.m)}.`;
  else if (graph.m === 0) words = 'The graph has no edges.';
  else if (mu === null) words = `The edges stay dotted until ${symbol} itself is proved.`;
  return (
    <>
      <p className="hint">
        <span role="status" aria-label="Deletions" aria-busy={isBusy}>
          {words}
        </span>{' '}
        {!isBusy && graph.m > 0 && toolsFor(shown).includes('erase') && 'To delete one, use Erase. '}
        {unproved > 0 && mu !== null && (
          <Button once look="link" onClick={isBusy ? stopMarking : markLonger}>
            {isBusy ? 'Stop marking' : 'Keep marking'}
          </Button>
        )}
      </p>
      {problem && <Problem>{problem}</Problem>}
    </>
  );
}

/** The switch that marks each edge by what deleting it does, and the sum of the marks. */
export const WhatIf = memo(function WhatIf(): ReactElement {
  const isOn = useWhatIf((part) => part.isOn);
  return (
    <>
      <Switch label="What if an edge is deleted?" value={isOn} onChange={setWhatIf} />
      {isOn && <Tally />}
    </>
  );
});
