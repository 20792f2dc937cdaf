import { memo, type ReactElement } from 'react';
import { partsOf } from '../../graph/parameters';
import type { Job } from '../../solvers/job';
import { findAlgorithm } from '../../solvers/registry';
import { ChoiceField } from '../controls/ParameterFields';
import { Section } from '../controls/Section';
import { rerun } from './rerun';

interface Props {
  readonly lines: readonly string[];
  readonly current: number;
  /** The job whose parts may be changed, each beside its line. */
  readonly job: Job | null;
}

export const Pseudocode = memo(function Pseudocode({ lines, current, job }: Props): ReactElement {
  const parts = job ? partsOf(findAlgorithm(job.algorithm).parameters) : [];
  const choiceAt = (line: number): ReactElement | undefined => {
    const [key, parameter] = parts.find(([, { part }]) => part.line === line) ?? [];
    if (!job || !key || !parameter) return undefined;
    const value = String(job.parameters?.[key] ?? parameter.default);
    const change = (next: string): void =>
      rerun({ ...job, parameters: { ...job.parameters, [key]: next } }, true);
    return <ChoiceField hideLabel {...{ parameter, value }} onChange={change} />;
  };
  const hasParts = parts.length > 0;
  return (
    <Section
      title="Pseudocode"
      className={hasParts ? 'code with-parts' : 'code'}
      aside={hasParts && <p className="hint">Change a part, and it runs again</p>}
    >
      <ol className="pseudocode">
        {lines.map((line, i) => (
          <li key={i} aria-current={i === current ? 'step' : undefined}>
            <span style={{ paddingLeft: `${1.1 + 0.45 * line.search(/\S/)}em` }}>{line}</span>
            {choiceAt(i)}
          </li>
        ))}
      </ol>
    </Section>
  );
});
