import { counted, listed, vertexCount } from '../graph/wording';
import { verdictOf } from '../library/answers';
import { pairCount, unpackPairs } from '../visibility/check';
import { explainPair } from '../visibility/explain';
import { readVariant, type Variant } from '../visibility/variants';
import { judge, type Verdict } from '../visibility/verdict';
import { answerEach, INPUT_FLAGS, readSet, type Input } from './input';
import type { Command } from './options';
import { printable, write } from './output';

const PAIRS_EXPLAINED = 20;

type Show = (input: Input, set: readonly number[], variant: Variant, verdict: Verdict) => string;

const toJson: Show = (...given) => JSON.stringify(verdictOf(...given));

const toText: Show = ({ graph, labels }, set, variant, { valid, maximal, pairs, morePairs, addable }) => {
  const name = (v: number): string => printable(labels[v]);
  const size = vertexCount(set.length);
  if (maximal) return `valid: ${size}; no single vertex can be added`;
  if (valid) return `valid: ${size}; not maximal (can add any one of ${listed(addable.map(name), 10)})`;
  const lines = unpackPairs(pairs, 0, PAIRS_EXPLAINED).map((pair) => {
    const { blockers, distance } = explainPair(graph, set, variant, pair);
    const why = distance === null ? 'in different components' : `blocked by ${listed(blockers.map(name), 8)}`;
    return `  ${pair.map(name).join(' – ')}: ${why}`;
  });
  if (pairCount(pairs) > lines.length)
    lines.push(
      `  and ${pairCount(pairs) - lines.length} more; --json lists ${morePairs ? 'these' : 'them all'}`,
    );
  return [
    `invalid: ${size}, ${morePairs ? 'at least ' : ''}${counted(pairCount(pairs), 'invisible pair')}`,
    ...lines,
  ].join('\n');
};

export const check: Command = {
  name: 'check',
  operands: '[FILE|-]',
  summary: 'say whether a set is valid, and list its invisible pairs; exits 1 if it is not',
  flags: [...INPUT_FLAGS, 'set', 'variant', 'json'],
  async run(options) {
    const given = options.required('set');
    const variant = readVariant(options.text('variant') ?? 'mutual');
    const show = options.has('json') ? toJson : toText;
    let exitCode = 0;
    await answerEach(options, (input) => {
      const set = readSet(given, input.labels);
      const verdict = judge(input.graph, set, variant);
      // Set at once, so that it holds even if the reader of the output leaves early.
      if (!verdict.valid) process.exitCode = exitCode = 1;
      write(`${show(input, set, variant, verdict)}\n`);
    });
    return exitCode;
  },
};
