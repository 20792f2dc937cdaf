import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { generateFamily } from '../../graph/families/registry';
import { members } from '../../graph/graph';
import { BROWSER_LIMITS } from '../../graph/limits';
import { randomGraph } from '../../testing/graphs';
import { naivePairs } from '../../testing/naive';
import { boundMarks } from '../../visibility/marks';
import { VARIANT_NAMES } from '../../visibility/variants';
import { ALGORITHMS, loadAlgorithm } from '../registry';
import { Run } from '../run';
import { record } from './recording';
import { isSameRun } from './revisions';
import { findFrame } from './find-frame';
import { LAST_POSITION, placeAt, retimed, sizesAt, timeScale } from './timeline';
import { FrameList } from './frame-list';

const family = (spec) => generateFamily(spec, BROWSER_LIMITS).graph;
const SHORT = {
  random: { trials: 300 },
  genetic: { generations: 12 },
  memetic: { generations: 4, population: 6 },
};
const jobOf = (algorithm, more = {}) => ({
  algorithm,
  variant: 'mutual',
  seed: 1,
  parameters: SHORT[algorithm],
  ...more,
});
const PLAIN = { parameters: { shortcuts: 'off' } };
const isValid = (graph, set, variant) => naivePairs(graph, set, variant).length === 0;
const sorted = (set) => [...set].sort((a, b) => a - b);

async function framesOf(graph, subject) {
  const recording = await record(graph, subject);
  const { result } = recording.advance(Infinity);
  const { frames: trace, pseudocode } = recording;
  const frames = Array.from({ length: trace.outline().length }, (_, place) => trace.at(place).frame);
  return { result, frames, pseudocode, trace };
}

const stillsOf = async (graph, subject) =>
  (await framesOf(graph, subject)).frames.map((frame) => frame.draw());
const phasesOf = ({ phases }) => Array.from({ length: phases?.count ?? 0 }, (_, i) => phases.draw(i));

test.each(ALGORITHMS.map(({ name }) => name))(
  'watching %s shows the run that solving makes',
  async (algorithm) => {
    for (const graph of [
      family('grid:4,5'),
      family('torus:4,5'),
      family('path:1'),
      randomGraph(0, 0, 0),
      randomGraph(9, 0.15, 3),
    ]) {
      const job = { algorithm, variant: 'mutual', seed: 3, stepLimit: 25, parameters: SHORT[algorithm] };
      const solved = new Run(graph, await loadAlgorithm(algorithm), job).advance().result();
      const { result, frames, pseudocode } = await framesOf(graph, job);
      expect([result.set, result.steps]).toEqual([solved.set, solved.steps]);
      expect(frames.at(-1).draw().marks.chosen).toEqual(solved.set);
      for (const still of frames.flatMap((frame) => [frame.draw(), ...phasesOf(frame)])) {
        expect(pseudocode[still.line]).toBeTypeOf('string');
        expect(still.caption).not.toMatch(/undefined|NaN/);
      }
    }
  },
);

describe.each(['genetic', 'memetic'])('%s', (algorithm) => {
  const graph = family('grid:5,5');
  const generations = async () =>
    (await framesOf(graph, jobOf(algorithm))).frames.filter(({ chapter }) => chapter === 'Evolve');

  test('shows its population by fitness, with true counts', async () => {
    for (const frame of await generations()) {
      const { cards, births } = frame.draw().inset;
      expect(cards.map(({ fitness }) => fitness)).toEqual(
        cards.map(({ fitness }) => fitness).sort((a, b) => b - a),
      );
      expect(births?.survived ?? 0).toBe(cards.filter(({ news }) => news).length);
      for (const { id, fitness } of cards) {
        const { chosen, counts, pairs } = frame.draw({ id, traced: false }).marks;
        const truth = naivePairs(graph, chosen);
        expect(fitness).toBe(chosen.length - 10 * truth.length);
        if (!counts) expect(pairs).toEqual(truth);
        else
          expect([...counts]).toEqual(
            [...counts.keys()].map((v) => truth.filter((pair) => pair.includes(v)).length),
          );
      }
    }
  });

  test('follows a birth in which something changes, from two parents of the generation before', async () => {
    const frames = await generations();
    for (const [number, frame] of [...frames.entries()].slice(1, 4)) {
      const [, overlay, crossover, mutation] = phasesOf(frame);
      const [a, b] = overlay.marks.parents;
      const elders = frames[number - 1].draw().inset.cards.map(({ genes }) => members(genes));
      expect(elders).toEqual(expect.arrayContaining([a, b]));
      expect(a).not.toEqual(b);
      const { chosen, leaving = [] } = crossover.marks;
      expect(sorted([...chosen, ...leaving])).toEqual(sorted(new Set([...a, ...b])));
      const { entering, leaving: dropped } = mutation.marks;
      expect(entering.length + dropped.length).toBeGreaterThan(0);
      expect(mutation.marks.chosen).toEqual(
        sorted([...chosen.filter((v) => !dropped.includes(v)), ...entering]),
      );
      expect(frame.phases.seconds).toBeGreaterThan(0);
    }
    expect(frames[4].phases.seconds).toBeUndefined();
  });

  test('traces every individual back to the first generation', async () => {
    const frame = (await generations()).at(-1);
    for (const { id } of frame.draw().inset.cards) {
      const { levels, links, oldest } = frame.draw({ id, traced: true }).inset.ancestry;
      expect([levels[0][0].id, oldest.born]).toEqual([id, 0]);
      const levelOf = (member) => levels.findIndex((level) => level.some((card) => card.id === member));
      for (const [child, parent] of links)
        if (levelOf(parent) >= 0) expect(levelOf(parent)).toBeGreaterThan(levelOf(child));
      expect(frame.draw({ id: oldest.id, traced: true }).marks.chosen).toEqual(members(oldest.genes));
    }
  });
});

test('no two generations of the genetic algorithm draw the same picture on the 10 × 10 grid', async () => {
  const stills = (
    await stillsOf(family('grid:10,10'), jobOf('genetic', { parameters: { generations: 20 } }))
  ).slice(0, 21);
  expect(new Set(stills.map(({ marks }) => String(marks.chosen))).size).toBe(21);
});

test('annealing shows real moves: each frame follows from the last, by its coin and its true loss', async () => {
  const graph = family('grid:5,5');
  const { frames } = await framesOf(graph, jobOf('annealing', { parameters: { moves: 50_000 } }));
  const score = (set) => set.length - 0.8 * naivePairs(graph, set).length;
  let before = [];
  for (const { title, marks, inset } of frames.slice(1, 17).map((frame) => frame.draw())) {
    const [v] = marks.proposed ?? marks.entering ?? marks.leaving;
    const after = before.includes(v) ? before.filter((u) => u !== v) : [...before, v];
    const [loss, , chance] = inset.gauges.slice(2);
    expect((loss.label === 'Loss' ? 1 : -1) * Number(loss.text)).toBeCloseTo(score(before) - score(after));
    expect(title !== 'Refused').toBe(!chance.marker || chance.marker.share < chance.share);
    if (title !== 'Refused') before = after;
    expect(sorted(marks.chosen)).toEqual(sorted(before));
  }
  expect(frames.length).toBeGreaterThan(200);
  expect(frames.at(-3).stats.x).toBeGreaterThan(40_000);
  expect(frames.reduce((sum, { skipped = 0 }) => sum + skipped, 0)).toBeGreaterThan(40_000);
});

test('local search attacks a pair that is invisible, and its swap drops an end or a blocker of it', async () => {
  const graph = family('torus:6,6');
  const stills = await stillsOf(graph, jobOf('search', { stepLimit: 30 }));
  const attacks = [...stills.keys()].filter((i) => stills[i].title === 'Attack a pair');
  expect(attacks.length).toBeGreaterThan(20);
  for (const i of attacks) {
    const [{ chosen, pairs, blockers }, swap] = [stills[i].marks, stills[i + 1].marks];
    expect(naivePairs(graph, sorted(chosen))).toContainEqual(sorted(pairs[0]));
    expect([...pairs[0], ...blockers]).toContain(swap.leaving[0]);
    expect(sorted(swap.chosen)).toEqual(
      sorted([...chosen.filter((v) => v !== swap.leaving[0]), ...swap.entering]),
    );
  }
});

test.each(VARIANT_NAMES)(
  'without shortcuts, branch and bound finds the same %s number, and its reasons are true',
  async (variant) => {
    for (let seed = 0; seed < 12; seed++) {
      const graph = randomGraph(9, 0.3, seed, seed > 2);
      const { result, frames } = await framesOf(graph, jobOf('exact', { variant, ...PLAIN }));
      const usual = new Run(graph, await loadAlgorithm('exact'), jobOf('exact', { variant }))
        .advance()
        .result();
      expect([result.set.length, result.optimal]).toEqual([usual.set.length, true]);
      const rule = variant === 'dual' ? 'mutual' : variant;
      for (const { title, marks } of seed > 2 ? frames.map((frame) => frame.draw()) : []) {
        if (title.startsWith('Choose'))
          for (const v of marks.leaving) expect(isValid(graph, [...marks.chosen, v], rule)).toBe(false);
        for (const group of title === 'Cut' ? (marks.groups ?? []) : [])
          for (const v of group.slice(1))
            expect(isValid(graph, [...marks.chosen, group[0], v], rule)).toBe(false);
      }
    }
  },
);

test.each(['petersen:5,2', 'torus:4,4', 'hypercube:4'])(
  'a proof of %s says so wherever symmetry, and no invisible pair, keeps vertices out',
  async (spec) => {
    const graph = family(spec);
    const { upper } = new Run(graph, await loadAlgorithm('exact'), jobOf('exact')).advance().result();
    const bound = { value: upper.value, kind: 'exhaustive', reason: '' };
    const stills = await stillsOf(graph, { atMost: upper.value, variant: 'mutual', bound });
    let mirrored = 0;
    for (const { title, caption, marks } of stills.filter(({ title }) =>
      /^(Cut|Choose|No case)/.test(title),
    )) {
      const fits = (more) => isValid(graph, sorted([...marks.chosen, ...more]));
      const barred = title.startsWith('Choose')
        ? marks.leaving.map((v) => [v])
        : (marks.groups ?? []).flatMap((group) =>
            group.flatMap((v, i) => group.slice(0, i).map((u) => [u, v])),
          );
      expect(caption.includes('by symmetry'), caption).toBe(barred.some(fits));
      if (barred.some(fits)) mirrored++;
      if (marks.groups) expect(marks.threats.filter(fits)).toEqual([]);
    }
    expect(mirrored).toBeGreaterThan(0);
  },
);

test('the bound of the Petersen graph is argued by counting', async () => {
  const { upper } = new Run(family('petersen:5,2'), await loadAlgorithm('auto'), jobOf('auto'))
    .advance()
    .result();
  expect(upper.reason).toMatch(
    /30 small groups.* more than 9 groups.* 3 serves at most 27 of them, and 4 must go/,
  );
});

test('counters, charts and gauges agree with the captions', async () => {
  const graph = family('grid:4,4');
  expect((await stillsOf(graph, jobOf('random')))[35].caption).toMatch(/^Trial 35 /);
  const { frames } = await framesOf(graph, jobOf('hypergraph'));
  frames
    .filter(({ stats }) => stats)
    .forEach(({ stats, draw }, deleted) => {
      const { inset, marks } = draw();
      expect(stats).toEqual({ x: deleted, hyperedges: Number(inset.gauges[0].text) });
      expect(marks.chosen).toHaveLength(graph.n - deleted);
    });
});

test('the newcomer on show is the fittest that is no copy, and sizes stay where the caption says', async () => {
  const stills = await stillsOf(family('grid:10,10'), jobOf('genetic', { parameters: { generations: 70 } }));
  const newcomers = stills.filter(({ title }) => title.endsWith('a newcomer'));
  for (const { inset } of newcomers)
    expect(inset.cards.find(({ news, copy }) => news && !copy).id).toBe(inset.shown.id);
  expect(newcomers.length).toBeGreaterThan(0);
  const [, least] = /No child can shrink below (\d+)/.exec(stills[1].caption);
  expect(Math.min(...stills[70].inset.cards.map(({ size }) => size))).toBeGreaterThanOrEqual(Number(least));
});

test('the race chart has the paper’s three at work from the start, valid or not', async () => {
  const runs = await Promise.all(
    ['random', 'hypergraph', 'genetic'].map((name) =>
      framesOf(family('grid:10,10'), jobOf(name, { parameters: {} })),
    ),
  );
  const outlines = runs.map(({ trace }) => trace.outline());
  for (const [i, outline] of outlines.entries()) {
    const at = (position) => sizesAt('progress', timeScale(outlines), outline, position);
    for (let position = 1; position < LAST_POSITION; position++)
      expect(Math.max(...at(position))).toBeGreaterThan(0);
    expect(at(LAST_POSITION)).toEqual([runs[i].result.set.length, 0]);
  }
});

test('a run is put on another machine’s clock, and back', () => {
  const [here, there] = [
    [40, 200],
    [10, 30],
  ];
  expect([0, 20, 40, 120, 200].map((ms) => retimed(ms, here, there))).toEqual([0, 5, 10, 20, 30]);
  expect(retimed(20, there, here)).toBe(120);
});

test('the tree grows by a case with each choice, along the chosen vertices', async () => {
  const stills = await stillsOf(family('petersen:5,2'), jobOf('exact', PLAIN));
  const choices = stills.filter(({ title }) => title.startsWith('Choose'));
  expect(choices.map(({ inset }) => inset.cases.length)).toEqual(choices.map((_, i) => i + 2));
  expect(stills.filter(({ title }) => title === 'Cut').length).toBeGreaterThan(3);
  for (const { inset, marks } of choices) {
    const way = [];
    for (let one = inset.cases[inset.current]; one.parent >= 0; one = inset.cases[one.parent])
      way.unshift(one.label);
    expect(way).toEqual(marks.chosen.map((v) => `{${v}}`));
  }
});

test('the integer programme shows fractions, and splits on the one nearest a half', async () => {
  const stills = await stillsOf(family('grid:3,4'), jobOf('ilp'));
  const { fractions, proposed } = stills.find(({ title }) => title === 'Split').marks;
  const doubt = (share) => Math.abs(share - 0.5);
  expect(doubt(fractions[proposed[0]])).toBeCloseTo(Math.min(...fractions.map(doubt)), 5);
  expect(fractions.reduce((a, b) => a + b)).toBeCloseTo((2 * 12) / 3, 3);
});

test.each([
  ['petersen:5,2', 'auto', 'local-groups', 'Branching'],
  ['petersen:5,2', 'exact', 'exhaustive', 'Branching'],
  ['erdos-renyi:45,0.6', 'auto', 'exhaustive', 'Branching'],
  ['grid:5,5', 'auto', 'convex-cover', 'Parts'],
  ['grid:3,4', 'ilp', 'integer-programme', 'Branching'],
  ['cycle:12', 'auto', 'cycle'],
  ['tree:random,20', 'auto', 'cut-vertices'],
  ['complete:12', 'auto', 'order'],
])('the bound of %s by %s, %s, has a picture or a walk', async (spec, algorithm, kind, chapter) => {
  const graph = family(spec);
  const { upper } = new Run(graph, await loadAlgorithm(algorithm), jobOf(algorithm)).advance().result();
  expect(upper.kind).toBe(kind);
  const marks = boundMarks(upper);
  if (kind !== 'exhaustive') expect(Object.values(marks).some((ref) => ref?.length > 0)).toBe(true);
  if (marks.pairs) expect(naivePairs(graph, sorted(marks.chosen))).toContainEqual(sorted(marks.pairs[0]));
  if (marks.shades) expect(marks.notes.filter(Boolean)).toHaveLength(upper.value);
  if (!chapter) return;
  const { frames } = await framesOf(graph, { atMost: upper.value, variant: 'mutual', bound: upper });
  expect(frames.filter((frame) => frame.chapter === chapter).length).toBeGreaterThan(2);
  for (const frame of frames) expect(frame.draw().caption).not.toMatch(/undefined|NaN/);
  expect(frames.at(-1).draw().title).toBe(`μ ≤ ${upper.value}`);
});

test('a bound that is only claimed is proved before it is walked, or refused', async () => {
  const graph = family('petersen:5,2');
  expect((await stillsOf(graph, { atMost: 6, variant: 'mutual' })).at(-1).title).toBe('μ ≤ 6');
  await expect(framesOf(graph, { atMost: 5, variant: 'mutual' })).rejects.toThrow(
    /is wrong: there is a valid set of 6/,
  );
});

test('links that count frames with step= show the set that the first release showed', async () => {
  const links = JSON.parse(readFileSync('fixtures/documents/player-links-1.json', 'utf8'));
  for (const { family: spec, job, step, chapter, caption, chosen = [] } of links) {
    if (!isSameRun(job.algorithm, undefined, true)) continue;
    const { trace } = await framesOf(family(spec), job);
    const played = findFrame(trace, { at: { counted: step }, pick: { id: null, traced: false } }, true);
    const where = `${job.algorithm} on ${spec}, step ${step}`;
    expect(sorted(played.still.marks.chosen ?? []), where).toEqual(sorted(chosen));
    if (chapter !== 'Search') expect(played.chapter, where).toBe(chapter);
    const [named] =
      /^(Generation \d+:|Trial \d+ |Repair drops vertex \S+|Vertex \S+ lies|The path.*|One path.*|The result.*)/.exec(
        caption,
      ) ?? [];
    if (named) expect(played.still.caption.slice(0, named.length), where).toBe(named);
    else if (!/^A valid set|^No hyperedge/.test(caption))
      expect(played.still.caption.split('So ').at(-1), where).toBe(caption.split('So ').at(-1));
  }
});

test('a played frame names the individual that was picked, and asking for it shows the same', async () => {
  const { trace } = await framesOf(family('grid:8,8'), jobOf('genetic'));
  const play = (at, id = null, more = {}) =>
    findFrame(trace, { at, pick: { id, traced: false }, ...more }, true);
  const linked = play({ counted: 10 });
  const { cards } = linked.still.inset;
  const at = { number: linked.number };
  expect(linked.picked).toBe(cards[0].id);
  expect(play(at, linked.picked)).toEqual(linked);
  expect(play(at).still.marks.chosen).not.toEqual(linked.still.marks.chosen);
  expect(play({ counted: 10 }, cards[3].id).picked).toBe(cards[3].id);
  expect(play(at, null, { pick: { id: null, traced: true } }).picked).toBe(cards[0].id);

  const unpicked = [
    play(at),
    play(at, 1e9),
    play(at, linked.picked, { phase: 1 }),
    play({ number: 13 }, linked.picked),
  ];
  expect(unpicked.map(({ picked }) => picked)).toEqual([null, null, null, null]);
});

test('by progress, two breeding runs stand at the same generation, and each ends on its result', async () => {
  const runs = await Promise.all(
    ['genetic', 'memetic'].map((name) =>
      framesOf(family('grid:4,5'), jobOf(name, { parameters: { population: 6 } })),
    ),
  );
  const outlines = runs.map(({ trace }) => trace.outline());
  for (const [i, outline] of outlines.entries()) {
    expect(runs[i].frames[placeAt(outline, 37)].stats.x).toBe(37);
    expect(placeAt(outline, LAST_POSITION)).toBe(outline.length - 1);
    for (const clock of ['progress', 'time'])
      expect(sizesAt(clock, timeScale(outlines), outline, LAST_POSITION)[0]).toBe(runs[i].result.set.length);
  }
});

test('the waves of the check find the invisible pairs', async () => {
  for (let seed = 0; seed < 20; seed++) {
    const [graph, set] = [randomGraph(10, 0.15, seed, seed > 3), [0, 2, 3, 5, 8]];
    const { frames } = await framesOf(graph, { check: set });
    const found = frames.filter((frame) => frame.improved).flatMap((frame) => frame.draw().marks.pairs);
    expect(found.filter(([u, v]) => u < v)).toEqual(naivePairs(graph, set));
  }
});

test('ten thousand generations on the 10 × 10 grid are kept whole', async () => {
  const recording = await record(family('grid:10,10'), {
    algorithm: 'genetic',
    variant: 'mutual',
    seed: 1,
    parameters: { generations: 10_000 },
  });
  recording.advance(Infinity);
  expect(recording.frames.outline().stride).toBe(1);
  expect(recording.frames.at(10_000).frame.stats.x).toBe(10_000);
});

test('a list of frames thins itself to its budget, sparing chapter starts, improvements and the end', () => {
  const trace = new FrameList(200 * 1300);
  for (let x = 0; x <= 50_001; x++)
    trace.add({ chapter: x < 777 ? 'A' : 'B', bytes: 1000, improved: x === 4321 });
  const { length, chapters, improvements } = trace.outline();
  expect(length).toBeLessThanOrEqual(200);
  expect(length).toBeGreaterThan(90);
  expect([chapters[1].start, improvements[0], length - 1].map((place) => trace.at(place).number)).toEqual([
    777, 4321, 50_001,
  ]);
  expect(trace.at(trace.placeOf({ number: 4322 })).number).toBe(4321);
});
