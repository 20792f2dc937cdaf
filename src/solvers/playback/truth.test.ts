// Every frame of every algorithm is checked against the set that it draws, by the definition.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generateFamily } from '../../graph/families/registry';
import { members } from '../../graph/graph';
import { BROWSER_LIMITS } from '../../graph/limits';
import { anyGraph } from '../../testing/graphs';
import { naivePairs } from '../../testing/naive';
import { VARIANT_NAMES, VARIANTS } from '../../visibility/variants';
import { ALGORITHMS, findAlgorithm } from '../registry';
import { findFrame, playedPhases } from './find-frame';
import { namedIn } from './frame';
import { record } from './recording';
import { detourAfter, stepFrom } from './stepping';

const family = (spec) => generateFamily(spec, BROWSER_LIMITS).graph;
const sorted = (set = []) => [...set].sort((a, b) => a - b);
const numberIn = (text) => Number(text.replaceAll(',', '').replace('−', '-'));
const SHORT = { trials: 60, generations: 4, population: 8, moves: 1500 };
const MOST_FRAMES = 260;

async function recorded(graph, algorithm, more = {}, seed = 1, variant = 'mutual') {
  const short = Object.entries(SHORT).filter(([key]) => key in findAlgorithm(algorithm).parameters);
  const parameters = { ...Object.fromEntries(short), ...more };
  const stepLimit = findAlgorithm(algorithm).defaultSeconds && (algorithm === 'search' ? 22 : 60);
  const recording = await record(graph, { algorithm, variant, seed, parameters, stepLimit });
  return { ...recording, ...recording.advance(Infinity), length: recording.frames.outline().length };
}

/** The stills in the order in which they play, with every phase opened. */
function* stillsOf({ frames, length }) {
  for (let place = 0; place < length; place++) {
    if (place >= MOST_FRAMES && place < length - 20) continue;
    const { frame, found, bound } = frames.at(place);
    const phases = (frame.phases?.count ?? 0) + (frame.phases?.examples ?? 0);
    for (let i = 0; i < phases; i++) yield { ...frame.phases.draw(i), found, bound, isPhase: true };
    yield { ...frame.draw(), found, bound, invalid: frame.invalid, skipped: frame.skipped };
  }
}

/** What a lit line claims, by the title of the still. */
const LINES = [
  [/^Result$/, /^return|^}$/],
  [
    /^A larger set$/,
    /first set|start from|best ←|keep (the|any)|improve the set|add|swap|round|mend rules|polish|learn|branch on/,
  ],
  [/^At most/, /bound|cover|no branch left|learn|solve it in fractions/],
  [/^Choose: a new best$/, /keep the set/],
  [/^(Choose|Leave one out)$/, /branch on/],
  [/^Cut$/, /go back|cut it/],
  [/^Go back$/, /go back|mirror/],
  [/^No case is left$/, /no branch left|no set of some size/],
  [/^(Add a vertex|Start afresh)$/, /add|swap|polish|mend rules|afresh|learn/],
  [/^(Attack a pair|Swap|A new best)$/, /attack|swap|add/],
  [/an orbit$/, /orbits|swap vertices/],
  [/^(Mend a rule|Drop and refill)$/, /mend rules|swap vertices/],
  [/^(Ask|Guess)$/, /guess|every vertex settled|learn/],
  [/^Dead end$/, /dead end/],
  [/^(Learn a clause|Use the clause)$/, /forbid the cause|every vertex settled|learn/],
  [/^Fractions allowed$/, /fractions/],
  [/^Split$/, /split/],
  [/^Too small$/, /skip/],
  [/^Rejected$/, /reject/],
  [/^(Accepted|Accepted at a loss|Refused)$/, /best ← S|chance|keep the largest/],
  [/^Start$/, /empty set|score =|branch on|^export default/],
  [/^(Can|Cannot) add$/, /set\.canAdd/],
  [/^Add$/, /set\.add/],
  [/path/, /hyperedge|fix one shortest path/],
  [/^Hypergraph built$/, /all vertices/],
  [/^Delete the busiest$/, /delete/],
  [/^No hyperedge left$/, /return S/],
  [/^Generation 0:/, /^start/],
  [/^(Generation|Survival)/, /keep the/],
  [/^Parents$/, /parent/],
  [/^(Overlay|Crossover)$/, /^child ←/],
  [/^Mutation$/, /^mutant ←/],
  [/^Fitness$/, /^fitness ←/],
  [/^(Check|Repair|Fill)$/, /until (it is )?valid/],
  [/^Final repair/, /^final repair/],
];

/** Numbers in captions, each with what it must equal. */
const SAID = [
  [
    /(?:The set has|child has|It has|, with|draws|among these|valid set of|leaves the|set yet:) ([\d,]+)(?: vert|:)/,
    'size',
  ],
  [/(?:All ([\d,]+) now see|a valid set of ([\d,]+), the best yet|set yet, with ([\d,]+))/, 'size'],
  [/^([\d,]+) (?:vertex|vertices) −/, 'size'],
  [/(?:and|it has|leaves|×) ([\d,]+) invisible pair/, 'pairs'],
];
/** These speak of a set that is supposed, or of a parent. */
const NOT_OF_THE_SET = /^(Ask|At most|Parents)/;

function checkStill(graph, variant, run, still, before) {
  const { marks, caption, inset, line, found, bound } = still;
  const title = still.title.replace(/^.* · /, '');
  const set = sorted(marks.chosen);
  const pairs = naivePairs(graph, set, variant).length;
  const truth = { size: set.length, pairs };
  const lit = run.pseudocode[line].trim();
  expect(caption).not.toMatch(/undefined|NaN/);
  expect(namedIn(caption).every((v) => v < graph.n)).toBe(true);
  expect(lit).toMatch(LINES.find(([pattern]) => pattern.test(title))?.[1] ?? /a title that the test knows/);

  const isBranching = inset?.kind === 'tree' && !VARIANTS[variant].closedUnderSubsets;
  const looksValid = !(marks.unchecked || marks.counts || marks.pairs?.length) && !!marks.chosen?.length;
  if (looksValid && !isBranching) expect(pairs, 'drawn as valid').toBe(0);
  if (marks.pairTotal !== undefined) expect(marks.pairTotal).toBe(pairs);
  if (still.invalid) expect(set.length === still.invalid || inset.kind === 'population').toBe(true);
  expect(found).toBeLessThanOrEqual(Math.min(bound, run.result.set.length));
  for (const [pattern, key] of NOT_OF_THE_SET.test(title) ? [] : SAID) {
    const said = pattern.exec(caption)?.slice(1).find(Boolean);
    if (said) expect(numberIn(said), `${key} in the caption`).toBe(truth[key]);
  }

  for (const { label, text, marker, tone } of inset?.gauges ?? [inset?.gauge ?? []].flat()) {
    const level = marker && numberIn(marker.label.split(' ').at(-1));
    if (label === 'Invisible pairs') expect(numberIn(text)).toBe(pairs);
    if (label === 'Best set') expect([numberIn(text), level]).toEqual([found, bound]);
    if (label === 'Chosen + candidates') {
      const out = new Set([...(marks.hidden ?? []), ...(marks.leaving ?? [])]);
      expect(text).toBe(`${set.length} + ${graph.n - set.length - out.size}`);
    }
    if (label === 'Chosen + groups') expect(text).toBe(`${set.length} + ${marks.groups.length}`);
    if (label.startsWith('Chosen +') && /^(Cut|No case)/.test(title) && !caption.includes('dual'))
      expect(tone, 'a cut does not beat the best').toBe('bad');
    if (label !== 'Chosen') continue;
    expect([numberIn(text), tone === 'good' && set.length > 0]).toEqual([set.length, looksValid]);
    if (!marker?.label.startsWith('best')) continue;
    expect(level, 'the best is a valid set that was met').toBe(found);
    if (looksValid) expect(level, 'no valid set is drawn above the best').toBeGreaterThanOrEqual(set.length);
  }

  if (inset?.kind === 'population') checkPopulation(graph, still, lit, truth);
  if (inset?.kind === 'clauses') checkClauses(still, set);
  const [, blamed = ''] =
    /((?:\{\d+\}(?:, | and )?)+)(?:\d+ more)? (?:is|are) left out, since a pair/.exec(caption) ?? [];
  for (const v of namedIn(blamed))
    expect(naivePairs(graph, sorted([...set, v]), VARIANTS[variant].subsetsObey)).not.toEqual([]);
  if (still.words?.groups?.includes('two at most'))
    for (const path of marks.groups)
      for (let i = 2; i < path.length; i++)
        expect(naivePairs(graph, sorted([path[0], path[i - 1], path[i]]))).not.toEqual([]);
  if (title === 'Learn a clause') expect(set).toEqual([]);
  const [hides] = /That alone hides \S+ from \S+/.exec(caption) ?? [];
  if (hides)
    expect(naivePairs(graph, sorted(marks.proposed), VARIANTS[variant].subsetsObey)).toContainEqual(
      sorted(namedIn(hides)),
    );
  const isFromNothing = set.length > 0 && set.length === marks.entering?.length;
  if (/^(Add a vertex|Add an orbit)$/.test(title) && isFromNothing && !marks.leaving?.length)
    expect(before?.marks.chosen ?? [], 'a restart says so').toEqual([]);
}

function checkPopulation(graph, { inset, title, isPhase, marks }, lit, truth) {
  const { cards, shown, repaired, isStuck, span, bench } = inset;
  for (const { genes, size, pairs, stack } of cards) {
    expect([size, pairs]).toEqual([members(genes).length, naivePairs(graph, members(genes)).length]);
    expect(stack).toBe(cards.find((other) => String(other.genes) === String(genes)).id);
    expect(size).toBeLessThanOrEqual(span);
  }
  if (isStuck) expect(cards.some(({ pairs }) => pairs === 0)).toBe(false);
  expect(lit).not.toMatch(/different/);
  if (repaired) expect(repaired).toEqual(truth);
  else if (shown) expect({ size: shown.size, pairs: shown.pairs }).toEqual(truth);
  if (!isPhase || !marks.chosen) return;
  const parents = bench.parents.map(({ genes }) => members(genes));
  marks.parents.forEach((own, i) => expect(parents[i]).toEqual(expect.arrayContaining(own)));
  if (title === 'Crossover') expect(sorted(new Set(marks.parents.flat()))).toEqual(sorted(marks.chosen));
}

function checkClauses({ inset: { guesses, undone, clauses, total }, title, caption, marks }, set) {
  const verticesOf = (terms, wanted) =>
    sorted(
      terms
        .filter(({ isChosen, text }) => isChosen === wanted && !text.includes(' of '))
        .flatMap(({ text }) => namedIn(text)),
    );
  expect(clauses.length).toBe(Math.min(total, Math.max(11, clauses.length)));
  if (guesses.length === 0) expect(caption).not.toMatch(/of the guesses|the guess was|\d guess/);
  if (/Learn a clause$/.test(title)) {
    expect([verticesOf(clauses[0], true), verticesOf(clauses[0], false)]).toEqual([
      sorted(marks.proposed),
      sorted(marks.hidden),
    ]);
    expect(Number(/(\d+) guess/.exec(caption)?.[1] ?? 0)).toBe(undone);
  } else if (marks.chosen) expect(set).toEqual(expect.arrayContaining(verticesOf(guesses, true)));
}

async function checkRun(graph, algorithm, parameters, seed, variant = 'mutual') {
  const run = await recorded(graph, algorithm, parameters, seed, variant);
  let before;
  for (const still of stillsOf(run)) {
    try {
      checkStill(graph, variant, run, still, before);
    } catch (error) {
      error.message += ` in “${still.title}: ${still.caption}”`;
      throw error;
    }
    before = still;
  }
}

/** Each algorithm as it comes, and then with each other choice of each parameter. */
const SETTINGS = ALGORITHMS.flatMap(({ name, parameters }) => [
  [name, {}],
  ...Object.entries(parameters).flatMap(([key, { choices = [], default: usual }]) =>
    choices.filter((choice) => choice !== usual).map((choice) => [name, { [key]: choice }]),
  ),
]);

describe.each(SETTINGS)('%s with %j', (algorithm, parameters) => {
  test('tells the truth on the Petersen graph and two grids', async () => {
    await checkRun(family('petersen:5,2'), algorithm, parameters, 1);
    await checkRun(family('grid:3,4'), algorithm, parameters, 2);
    await checkRun(family('grid:4,5'), algorithm, parameters, 7);
  });

  test('tells the truth on any small graph, in any of its variants', async () => {
    const variants = fc.constantFrom(...findAlgorithm(algorithm).variants);
    const property = fc.asyncProperty(anyGraph(13, 1), fc.nat(99), variants, (graph, seed, variant) =>
      checkRun(graph, algorithm, parameters, seed, variant),
    );
    await fc.assert(property, { numRuns: 25, endOnFailure: true });
  });
});

test('any mixture of parts tells the truth', async () => {
  const parts = Object.entries(findAlgorithm('genetic').parameters).filter(([, { part }]) => part);
  const mixture = fc.record({
    ...Object.fromEntries(parts.map(([key, { choices }]) => [key, fc.constantFrom(...choices)])),
    crossover: fc.constantFrom(1, 0.5),
    mutation: fc.constantFrom(1, 0.5),
  });
  const property = fc.asyncProperty(anyGraph(12, 1), mixture, fc.nat(99), (graph, parameters, seed) =>
    checkRun(graph, 'genetic', parameters, seed),
  );
  await fc.assert(property, { numRuns: 60, endOnFailure: true });
});

test('clause learning credits symmetry with what symmetry did', async () => {
  const told = async (shortcuts) =>
    [...stillsOf(await recorded(family('petersen:5,2'), 'sat', { shortcuts }))].map(({ caption }) => caption);
  expect((await told('on')).join()).toContain('left out by symmetry');
  expect((await told('off')).join()).not.toContain('symmetry');
});

test('what clause learning forces or forbids holds for every valid set of the size that it names', async () => {
  const seen = { forced: 0, forbidden: 0, none: 0 };
  const property = fc.asyncProperty(
    anyGraph(10, 1),
    fc.constantFrom(...VARIANT_NAMES),
    async (graph, variant) => {
      const all = [...Array(graph.n).keys()];
      const valid = [...Array(2 ** graph.n).keys()]
        .map((bits) => all.filter((v) => (bits >> v) & 1))
        .filter((set) => naivePairs(graph, set, variant).length === 0);
      for (const { title, caption, marks, inset } of stillsOf(
        await recorded(graph, 'sat', { shortcuts: 'off' }, 1, variant),
      )) {
        const [, size] = /a valid set of (\d+) or more(?! in this)/.exec(caption) ?? [];
        const holding = (ins, outs = []) =>
          valid.filter(
            (set) =>
              set.length >= size && ins.every((v) => set.includes(v)) && !outs.some((v) => set.includes(v)),
          );
        if (!size) continue;
        if (caption.includes('does not exist')) {
          expect(holding([]), caption).toEqual([]);
          seen.none++;
        } else if (title === 'Learn a clause') {
          if (marks.groups.length > 0) continue;
          expect(holding(marks.proposed, marks.hidden), caption).toEqual([]);
          seen.forbidden++;
        } else {
          const guessed = holding(inset.guesses.flatMap(({ text }) => namedIn(text)));
          const settled = holding(marks.chosen, [...marks.hidden, ...(marks.leaving ?? [])]);
          expect(guessed, caption).toEqual(title === 'Dead end' ? [] : settled);
          seen.forced++;
        }
      }
    },
  );
  await fc.assert(property, { numRuns: 200, endOnFailure: true });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});

test('clause learning says why each vertex is settled, also one that no guess forces', async () => {
  const told = new Set();
  const stills = [...stillsOf(await recorded(family('petersen:5,2'), 'sat', { shortcuts: 'off' }))];
  for (const { title, caption, marks } of stills.filter(({ inset }) => inset.gauge.label === 'Chosen')) {
    if (title === 'Ask') told.clear();
    for (const v of namedIn(caption)) told.add(v);
    expect([...(marks.chosen ?? []), ...(marks.hidden ?? [])].filter((v) => !told.has(v))).toEqual([]);
  }
  const captions = stills.map(({ caption }) => caption);
  expect(captions.join()).toContain('Before any guess');
  expect(captions).toContainEqual(expect.stringMatching(/room for 7\. So each must be full/));
  // 2 goes, so 8 is needed, so 5 goes: neither kind is over before the other begins.
  expect(captions).toContainEqual(
    expect.stringMatching(/\{5\} and \{6\} are left out.*; by turns with that, \{8\} and \{9\} are chosen/),
  );
});

test('Auto names the method at work', async () => {
  const titles = [...stillsOf(await recorded(family('torus:5,5'), 'auto'))].map(({ title }) => title);
  const methods = new Set(titles.slice(0, -1).map((title) => title.split(' · ')[0]));
  expect([...methods].sort()).toEqual(['Bounds', 'Branch and bound', 'Local search']);
});

test('annealing cools evenly along its timeline', async () => {
  const { frames, length } = await recorded(family('grid:6,6'), 'annealing', { moves: 200_000 });
  for (const share of [1 / 3, 2 / 3])
    expect(frames.at(Math.floor(share * length)).frame.stats.x / 200_000).toBeCloseTo(share, 0.7);
});

test.each(['grid:4,4', 'grid:10,10'])(
  'the hypergraph of %s opens with a few of its triples',
  async (spec) => {
    const { frames } = await recorded(family(spec), 'hypergraph');
    const { phases, draw } = frames.at(0).frame;
    const [first, last] = playedPhases(phases, false);
    const stills = Array.from({ length: last - first + 1 }, (_, i) => phases.draw(first + i));
    const weights = draw().marks.weights;
    const busiest = weights.indexOf(1);
    expect(stills).toHaveLength(5);
    let count = 0;
    for (const { marks, caption } of stills) {
      count += marks.hyperedges.filter((triple) => triple.includes(busiest)).length;
      expect(caption).toContain(`{${busiest}} is in ${count}.`);
    }
  },
);

test('the integer programme’s tree gives each solved case its bound, which no child exceeds', async () => {
  const { frames, length } = await recorded(family('grid:3,4'), 'ilp', { shortcuts: 'off' });
  const { cases } = frames.at(length - 1).frame.draw().inset;
  const solved = cases.filter(({ bound }) => bound !== undefined);
  expect(solved.length).toBeGreaterThan(2);
  for (const { parent, bound } of solved.slice(1))
    expect(bound).toBeLessThanOrEqual(cases.find(({ id }) => id === parent).bound);
});

test.each([
  ['genetic', { generations: 6 }],
  ['memetic', { generations: 6 }],
  ['hypergraph', {}],
])(
  'in %s, a step back undoes a step forward, wherever the viewer has been',
  async (algorithm, parameters) => {
    const { frames, length } = await recorded(family('grid:4,4'), algorithm, parameters);
    const moves = fc.array(fc.constantFrom(1, 1, 1, -1, 'open', 'pick', 'jump'), { maxLength: 60 });
    const property = fc.property(moves, (list) => {
      let frame = findFrame(frames, { at: { place: 0 }, phase: 'first' }, true);
      let detour;
      const go = (request) => {
        if (request) frame = findFrame(frames, request, true);
        detour = detourAfter(frame, detour);
        return !!request;
      };
      const step = (by) => go(stepFrom(frame, length, by, detour));
      for (const move of list) {
        const { place, phase, still } = frame;
        if (typeof move === 'number') step(move);
        else if (move === 'open') go({ at: { place }, phase: 0 });
        else {
          detour = undefined;
          const pick =
            move === 'pick' && phase === null ? { id: still.inset.cards?.[3].id ?? null } : undefined;
          go({ at: { place: move === 'jump' ? Math.min(5, length - 1) : place }, pick });
        }
        const here = frame;
        if (step(1)) step(-1);
        expect(frame).toEqual(here);
      }
    });
    fc.assert(property, { numRuns: 40 });
  },
);
