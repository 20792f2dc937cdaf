import { verticesOf, type Graph, type Pair } from '../../graph/graph';
import { grouped, vertexCount } from '../../graph/wording';
import { WorkMeter } from '../../graph/work-meter';
import { explainPair } from '../../visibility/explain';
import { explanationMarks } from '../../visibility/marks';
import { checkInTurns, isLong } from '../../visibility/paced-check';
import { MOST_SIEVED, Sieve } from '../../visibility/sieve';
import { Sweep } from '../../visibility/sweep';
import { defineAlgorithm, PAUSE, type Steps } from '../algorithm';
import { named, type Frame, type Still, type Watcher } from '../playback/frame';
import type { Inset } from '../playback/insets';
import { openingFrame } from '../playback/run-frames';

/** The first invisible pair among the first k entries of `sample`, with an end among the first `sources`, or null. */
function firstInvisiblePair(sweep: Sweep, sample: Int32Array, k: number, sources = k - 1): Pair | null {
  sweep.chosen.fill(0);
  for (let i = 0; i < k; i++) sweep.chosen[sample[i]] = 1;
  for (let i = 0; i < sources; i++) {
    if (sweep.from(sample[i], true).stoppedAt >= 0) return [sample[i], sweep.stoppedAt];
    for (let j = i + 1; j < k; j++) if (!sweep.sees(sample[j])) return [sample[i], sample[j]];
  }
  return null;
}

/** Most samples fail at their first vertices. One that does not can take seconds on a large graph. */
function* isValidSample(sweep: Sweep, sample: Int32Array, k: number): Steps<boolean> {
  if (!isLong(sweep.graph, k)) return !firstInvisiblePair(sweep, sample, k);
  if (firstInvisiblePair(sweep, sample, k, 3)) return false;
  for (const check = checkInTurns(sweep.graph, [...sample.subarray(0, k)], 'mutual'); ; yield PAUSE) {
    const next = check.next();
    if (next.done) return next.value;
  }
}

interface Trial {
  readonly number: number;
  readonly sample: Uint16Array;
  readonly bestBefore: number;
  readonly flaw: Pair | null;
  readonly samples: Still['samples'];
}

const gaugesFor = (n: number): Inset => ({ kind: 'gauges', gauges: [], ofSet: { scale: n } });

function trialFrame(graph: Graph, { number, sample, bestBefore, flaw, samples }: Trial): Frame {
  const accepted = sample.length > bestBefore && !flaw;
  const draw = (): Still => {
    const chosen = [...sample];
    const drawn = `Trial ${grouped(number)} draws ${vertexCount(chosen.length)}`;
    const inset = gaugesFor(graph.n);
    if (accepted) {
      const caption = `${drawn}, and all see each other: accepted, so the best grows from ${bestBefore} to ${chosen.length}.`;
      const marks = { chosen, entering: chosen };
      return {
        line: 6,
        title: 'Accepted',
        caption,
        marks,
        words: { entering: 'the new best set' },
        inset,
        samples,
      };
    }
    if (!flaw || chosen.length <= bestBefore) {
      const caption = `${drawn}: skipped without a check, because that cannot beat the best set of ${bestBefore}.`;
      return { line: 4, title: 'Too small', caption, marks: { chosen, unchecked: true }, inset, samples };
    }
    const caption = `${drawn}: rejected, because ${named(flaw[0])} cannot see ${named(flaw[1])}. The best stays at ${bestBefore}.`;
    const marks = { ...explanationMarks(chosen, explainPair(graph, chosen, 'mutual', flaw)), leaving: flaw };
    return {
      line: 5,
      title: 'Rejected',
      caption,
      marks,
      words: { leaving: 'its ends' },
      inset,
      samples,
    };
  };
  return {
    chapter: 'Trials',
    bytes: 200 + sample.byteLength,
    improved: accepted,
    reaches: accepted ? sample.length : undefined,
    draw,
  };
}

const startFrame = (n: number): Frame =>
  openingFrame('Trials', {
    line: 0,
    title: 'Start',
    caption: 'The best set is empty. Each trial will draw a random size, and then that many random vertices.',
    marks: {},
    inset: gaugesFor(n),
    samples: { drawn: new Uint32Array(n + 1), valid: new Uint32Array(n + 1) },
  });

/** Counts the samples by size for the chart. Frames share a copy until the counts have grown by a hundredth. */
function createTally(n: number): (trial: number, k: number, valid: boolean) => Still['samples'] {
  const live = { drawn: new Uint32Array(n + 1), valid: new Uint32Array(n + 1) };
  let copy = live;
  let copiedAt = 0;
  return (trial, k, valid) => {
    live.drawn[k]++;
    if (valid) live.valid[k]++;
    if (trial > 1.01 * copiedAt)
      [copy, copiedAt] = [{ drawn: live.drawn.slice(), valid: live.valid.slice() }, trial];
    return copy;
  };
}

export const random = defineAlgorithm({
  name: 'random',
  title: 'Random',
  summary:
    'Draws sets of random size and keeps the largest valid one (Algorithm 1 of Stojanović and Pangeršič).',
  variants: ['mutual'],
  tellsAll: true,
  effort: 'trials',
  parameters: {
    trials: {
      kind: 'integer',
      label: 'Trials',
      default: 10_000,
      min: 1,
      max: 1e9,
      help: 'How many sets to draw.',
    },
  },
  pseudocode: [
    'best ← the empty set',
    'repeat T times:',
    '  k ← a random size from 1 to n',
    '  S ← k random vertices',
    '  if k ≤ |best|: skip S',
    '  else if S has an invisible pair: reject S',
    '  else: best ← S',
    'return best',
  ],
  *run({ graph, parameters: { trials }, random, watcher }) {
    const { n, m } = graph;
    if (n === 0) return;
    const sweep = new Sweep(graph, new Uint8Array(n));
    const deck = Int32Array.from(verticesOf(graph)); // a sample is the top k cards of a partial shuffle
    const sieve = n <= MOST_SIEVED ? new Sieve(graph) : undefined;
    const tally = createTally(n);
    const meter = new WorkMeter();
    // A watcher has the skipped samples checked too, to chart the chance of success at every size.
    const showTrial = (to: Watcher, number: number, k: number, bestBefore: number): number =>
      to.show(() => {
        const flaw = firstInvisiblePair(sweep, deck, k);
        const sample = new Uint16Array(deck.subarray(0, k));
        return [trialFrame(graph, { number, sample, bestBefore, flaw, samples: tally(number, k, !flaw) })];
      });
    watcher?.show(() => [startFrame(n)]);
    let best = 0;
    for (let number = 1; number <= trials; number++) {
      const k = 1 + random.below(n);
      random.deal(deck, k);
      const accepted = k > best && (sieve ? sieve.passes(deck, k) : yield* isValidSample(sweep, deck, k));
      if (watcher) showTrial(watcher, number, k, best);
      if (accepted) best = k;
      if (accepted || meter.isFull(200 + 8 * (n + m)) || number === trials) {
        yield { set: accepted ? [...deck.subarray(0, k)] : undefined, done: number / trials };
      }
    }
  },
});
