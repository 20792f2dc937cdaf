import type { ReactElement } from 'react';
import type { Job } from '../../solvers/job';
import { ALGORITHMS, findAlgorithm } from '../../solvers/registry';

const COLOURS = [
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#8c7ae6',
  '#d55e00',
  '#56b4e9',
  '#7d8793',
  '#a6a61d',
  '#1a7fc1',
  '#9c6b3c',
];

/** Each algorithm keeps its colour everywhere; it follows from its place in the registry. */
export function algorithmColour(name: string): string {
  return COLOURS[
    Math.max(
      0,
      ALGORITHMS.findIndex((algorithm) => algorithm.name === name),
    ) % COLOURS.length
  ];
}

/** A saved document may name an algorithm that this version lacks. */
export function algorithmTitle(name: string): string {
  return ALGORITHMS.find((algorithm) => algorithm.name === name)?.title ?? name;
}

/** The parameters that differ from their defaults, as in "Population 20". */
export function departures({ algorithm, parameters = {} }: Pick<Job, 'algorithm' | 'parameters'>): string[] {
  return Object.entries(findAlgorithm(algorithm).parameters).flatMap(([key, parameter]) =>
    (parameters[key] ?? parameter.default) === parameter.default
      ? []
      : `${parameter.label} ${parameters[key]}`,
  );
}

/** A run's name. Beside another run, it also gives the value of each parameter in which the two differ. */
export function runName(job: Job, other?: Job): string {
  const valueIn = ({ parameters = {} }: Job, key: string): unknown =>
    parameters[key] ?? findAlgorithm(job.algorithm).parameters[key].default;
  const settings = Object.entries(findAlgorithm(job.algorithm).parameters).flatMap(
    ([key, { label, default: usual }]) => {
      const own = valueIn(job, key);
      const differs = other?.algorithm === job.algorithm ? own !== valueIn(other, key) : own !== usual;
      return differs ? `${label} ${String(own)}` : [];
    },
  );
  return [algorithmTitle(job.algorithm), `seed ${job.seed}`, ...settings].join(', ');
}

export function Dot({ algorithm }: { readonly algorithm: string }): ReactElement {
  return <span className="dot" style={{ background: algorithmColour(algorithm) }} aria-hidden />;
}
