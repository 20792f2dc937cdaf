import type { ReactElement } from 'react';
import { inUse, partsOf, programsOf, type Parameter } from '../../graph/parameters';
import { withoutEndlessEffort } from '../../solvers/implied';
import type { Job } from '../../solvers/job';
import { nameOf } from '../../solvers/programs/program';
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
  '#4263eb',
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

type Setting = Omit<Job, 'variant' | 'seed'>;

/** The parameters in use whose values are not those of the other setting, or else not their defaults. */
function differences(setting: Setting, other?: Setting): [Parameter, number | string][] {
  const { algorithm, parameters = {} } = withoutEndlessEffort(setting);
  const theirs = other?.algorithm === algorithm ? withoutEndlessEffort(other).parameters : undefined;
  return Object.entries(inUse(findAlgorithm(algorithm).parameters, parameters)).flatMap(
    ([key, parameter]) => {
      const value = parameters[key] ?? parameter.default;
      // A program is named even if it is the first starter.
      const usual = theirs?.[key] ?? (parameter.kind === 'program' && !other ? undefined : parameter.default);
      return value === usual ? [] : [[parameter, value]];
    },
  );
}

/** A stored setting may name a part that this version lacks. */
const partOf = (
  parameter: Parameter,
  value: number | string,
): { title: string; effect: string } | undefined =>
  parameter.kind === 'choice' && parameter.choices.includes(String(value))
    ? parameter.part?.options[value]
    : undefined;

/** What differs from the other setting or else from the defaults, as in "Population 20" or "AND crossover". */
export const departures = (setting: Setting, other?: Setting): string[] =>
  differences(setting, other).map(([parameter, value]) =>
    parameter.kind === 'program'
      ? `“${nameOf(String(value))}”`
      : (partOf(parameter, value)?.title ?? `${parameter.label} ${value}`),
  );

/** A sentence on each part that differs in the same way. */
export const effectsOf = (setting: Setting, other?: Setting): string[] =>
  differences(setting, other).flatMap((difference) => partOf(...difference)?.effect ?? []);

/** An algorithm's summary no longer holds once a part is changed. */
export const summaryOf = (setting: Setting): string =>
  effectsOf(setting).join(' ') || findAlgorithm(setting.algorithm).summary;

/** The keys of the parts that an algorithm has to swap. */
export const partKeys = (algorithm: string): string[] =>
  partsOf(findAlgorithm(algorithm).parameters).map(([key]) => key);

/** The keys of the parameters that hold a program. */
export const programKeys = (algorithm: string): string[] =>
  Object.entries(findAlgorithm(algorithm).parameters).flatMap(([key, { kind }]) =>
    kind === 'program' ? key : [],
  );

/** Where the whole algorithm is a program. */
export function programNameOf({ algorithm, parameters }: Setting): string | undefined {
  const whole = programsOf(findAlgorithm(algorithm).parameters, parameters).find(
    ([, { role }]) => role === 'search',
  );
  return whole && nameOf(whole[2]);
}

/** A run's name. Beside another run, it also gives the value of each parameter in which the two differ. */
export function runName(job: Job, other?: Job): string {
  const settings = new Set([...departures(job), ...departures(job, other)]);
  return [algorithmTitle(job.algorithm), `seed ${job.seed}`, ...settings].join(', ');
}

export function Dot({ algorithm }: { readonly algorithm: string }): ReactElement {
  return <span className="dot" style={{ background: algorithmColour(algorithm) }} aria-hidden />;
}
