// Who is ahead over many seeds, by how much, and how surely. docs/experiments.md gives the method.
import jStat from 'jstat';
import { counted, listed, signed } from '../graph/wording';
import type { Finding } from './findings';
import { mean } from './statistics';

/** The sizes that one lane found, seed by seed. All lanes take the seeds in the same order. */
export interface Sample {
  readonly name: string;
  readonly sizes: readonly number[];
}

const LEVEL = 0.05;

export interface Contrast {
  /** The mean of the first less the second, and its 95% interval. */
  readonly difference: number;
  readonly interval: readonly [number, number];
  readonly wins: number;
  readonly losses: number;
  /** Of the two-sided sign test. */
  readonly p: number;
  /** Both the interval and the test put the first ahead. */
  readonly isAhead: boolean;
}

/** Compares two lanes seed by seed. The interval and p allow for its being one of so many `comparisons`. */
export function contrast(a: readonly number[], b: readonly number[], comparisons = 1): Contrast {
  const gaps = a.map((size, i) => size - b[i]);
  const [wins, losses] = [1, -1].map((sign) => gaps.filter((gap) => sign * gap > 0).length);
  const tail = wins + losses > 0 ? jStat.ibeta(0.5, Math.max(wins, losses), Math.min(wins, losses) + 1) : 1;
  const p = Math.min(1, 2 * tail * comparisons);
  const t = jStat.studentt.inv(1 - LEVEL / (2 * comparisons), gaps.length - 1);
  const [difference, margin] = [mean(gaps), (t * jStat.stdev(gaps, true)) / Math.sqrt(gaps.length)];
  const isAhead = p < LEVEL && wins > losses && difference > margin;
  return { difference, interval: [difference - margin, difference + margin], wins, losses, p, isAhead };
}

/** With one decimal, or two where that would look like nothing. */
const decimal = (value: number): string =>
  value !== 0 && Math.abs(value) < 0.1
    ? signed(Number(value.toFixed(2)))
    : value.toFixed(1).replace('-', '−');

function spread({ interval: [low, high], wins }: Contrast, seeds: number): string {
  return low === high && wins === seeds
    ? 'on every seed'
    : `on average (95% interval ${decimal(low)} to ${decimal(high)})`;
}

function ahead(leader: string, rival: string, gap: Contrast, seeds: number): Finding {
  const { difference, wins, losses, p } = gap;
  const chance = p < 0.001 ? 'p\u00a0<\u00a00.001' : `p\u00a0=\u00a0${p.toPrecision(2)}`;
  return {
    lead: `${leader} is ahead of ${rival}`,
    detail: `by ${decimal(difference)} vertices ${spread(gap, seeds)}. It won on ${wins} of ${seeds} seeds and lost on ${losses}, which luck is ${p < 0.001 ? 'very ' : ''}unlikely to do (${chance}).`,
  };
}

function level(leader: string, rival: string, gap: Contrast, seeds: number): Finding {
  const { difference, interval, wins, losses } = gap;
  const range = interval[0] <= 0 ? `, 95% interval ${interval.map(decimal).join(' to ')}` : '';
  return {
    lead: `${counted(seeds, 'seed')} cannot tell ${leader} from ${rival}:`,
    detail:
      wins + losses === 0
        ? 'the two found the same size on every one.'
        : `the first won on ${wins} and lost on ${losses} (mean difference ${decimal(difference)}${range}).`,
  };
}

/** It goes by the seeds that all lanes have run. Null with fewer than two lanes, or two seeds. */
export function leadOf<Lane extends Sample>(
  samples: readonly Lane[],
): (Finding & { readonly pair: readonly [Lane, Lane] }) | null {
  const seeds = Math.min(...samples.map(({ sizes }) => sizes.length));
  if (samples.length < 2 || seeds < 2) return null;
  const sizesOf = ({ sizes }: Sample): number[] => sizes.slice(0, seeds);
  const [leader, ...others] = samples.toSorted((a, b) => mean(sizesOf(b)) - mean(sizesOf(a)));
  // The leader is picked after the fact, so every pair of lanes counts as a comparison.
  const comparisons = (samples.length * others.length) / 2;
  const gaps = others.map((other) => ({
    other,
    gap: contrast(sizesOf(leader), sizesOf(other), comparisons),
  }));
  const { other: rival, gap } = gaps.find((one) => !one.gap.isAhead) ?? gaps[0];
  const { lead, detail } = (gap.isAhead ? ahead : level)(leader.name, rival.name, gap, seeds);
  const beaten = gaps.filter((one) => one.other !== rival && one.gap.isAhead).map(({ other }) => other.name);
  const rest =
    beaten.length > 0
      ? ` ${gap.isAhead ? 'It is also' : `${leader.name} is`} ahead of ${listed(beaten)}.`
      : '';
  const behind = others.slice(1).map((other, i) => {
    const [a, b] = [others[i].name, other.name];
    const { isAhead } = contrast(sizesOf(others[i]), sizesOf(other), comparisons);
    return isAhead ? ` ${a} is ahead of ${b}.` : ` The seeds cannot tell ${a} from ${b}.`;
  });
  const allowance = comparisons > 1 ? ` The interval and p allow for making ${comparisons} comparisons.` : '';
  return { lead, detail: detail + rest + behind.join('') + allowance, pair: [leader, rival] };
}
