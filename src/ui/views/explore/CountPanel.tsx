import { ChartColumn, Square } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { counted, grouped } from '../../../graph/wording';
import { count, stopCounting, useCounting } from '../../../state/workspace/counting';
import { useDocument } from '../../../state/workspace/current';
import { chooseSet } from '../../../state/workspace/editing';
import { VARIANTS } from '../../../visibility/variants';
import { Boundary } from '../../controls/Boundary';
import { Button } from '../../controls/Button';
import { lazyPart } from '../../controls/lazy-part';
import { Pager } from '../../controls/Pager';
import { Section } from '../../controls/Section';
import { Term } from '../../controls/Term';
import { useReveal } from '../../controls/use-reveal';

const CountChart = lazyPart(() => import('./CountChart'));

export function CountPanel(): ReactElement {
  const document = useDocument();
  const counting = useCounting((part) => (part.state ? part : null));
  const [wanted, setPage] = useState(0);
  const { counts = [], largest = [], done = 0 } = counting?.tally ?? {};
  const running = counting?.state === 'running';
  const complete = counting?.state === 'complete';
  const outcome = useReveal(counting?.state);
  const page = wanted < largest.length ? wanted : 0;
  const total = counts.reduce((sum, sets) => sum + sets, 0);
  const most = counts.at(-1) ?? 0;
  const show = (index: number): void => {
    setPage(index);
    chooseSet(largest[index]);
  };
  return (
    <Section title="Counting">
      <div className="row spread">
        <p className="hint">
          The <Term>visibility polynomial</Term>
        </p>
        <Button icon={running ? Square : ChartColumn} onClick={running ? stopCounting : count}>
          {running ? 'Stop counting' : 'Count sets'}
        </Button>
      </div>
      <div ref={outcome} className={counting ? 'stack counted' : undefined}>
        {running && <progress aria-label="Counting" value={done} />}
        {counting && (
          <p role="status" aria-label="Count" aria-busy={running}>
            {complete ? '' : 'At least '}
            {counted(total, 'valid set')}
            {complete && total > 0 && `; ${grouped(most)} of the largest size, ${counts.length - 1}`}
            {counting.state === 'stopped' &&
              '; stopped before the end. Counting suits graphs of up to about 40 vertices'}
            .
          </p>
        )}
        <Boundary name="The chart">{counts.length > 0 && <CountChart counts={counts} />}</Boundary>
        {complete && largest.length > 0 && (
          <div className="row spread">
            <Button onClick={() => show(page)}>Show a {VARIANTS[document.variant].symbol}-set</Button>
            <Pager name="largest set" page={page} size={1} total={largest.length} onChange={show} />
            {most > largest.length && (
              <p className="hint">The first {grouped(largest.length)} can be paged through.</p>
            )}
          </div>
        )}
      </div>
    </Section>
  );
}
