import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { verticesOf } from '../../graph/graph';
import { createRandom } from '../../graph/random';
import { search } from '../../testing/class';
import { anyGraph } from '../../testing/graphs';
import { allShortestPaths, naiveIsValid, naivePairs } from '../../testing/naive';
import { graphOf, printedBy, programJob, runProgram, startRun } from '../../testing/programs';
import { VARIANT_NAMES } from '../../visibility/variants';
import { retracing } from '../job';
import { record } from '../playback/recording';
import { nameOf, renamed } from './program';
import { STARTERS } from './starters';

const sorted = (set) => [...set].sort((a, b) => a - b);
const ENDLESS = search(
  'for (;;) {\nset.clear();\nfor (const v of random.shuffle(graph.vertices)) if (set.canAdd(v)) set.add(v);\n}',
);

async function stillsOf(job, graph = graphOf('grid:5,5')) {
  const recording = await record(graph, job);
  const { result } = recording.advance(Infinity);
  const { length } = recording.frames.outline();
  return { result, stills: Array.from({ length }, (_, i) => recording.frames.at(i).frame.draw()) };
}

describe('what a program is handed', () => {
  test('the set answers by the definition, and the result is the largest valid set that it held', async () => {
    const calls = fc.array(
      fc.tuple(fc.constantFrom('add', 'add', 'add', 'remove', 'canAdd', 'has', 'clear'), fc.nat()),
      { maxLength: 25 },
    );
    const property = fc.asyncProperty(
      anyGraph(8, 1),
      fc.constantFrom(...VARIANT_NAMES),
      calls,
      async (graph, variant, list) => {
        const held = new Set();
        const expected = [];
        let largest = 0;
        const lines = list.map(([call, number]) => {
          const v = number % graph.n;
          const answer = {
            add: () => void held.add(v),
            remove: () => void held.delete(v),
            clear: () => held.clear(),
            has: () => held.has(v),
            canAdd: () => !held.has(v) && naiveIsValid(graph, sorted([...held, v]), variant),
          }[call]();
          const pairs = naivePairs(graph, sorted(held), variant);
          if (pairs.length === 0) largest = Math.max(largest, held.size);
          // Asking for the pairs tells the set whether it is valid, so that is done only now and then.
          const asks = number % 3 === 0;
          expected.push(JSON.stringify([answer, held.size, sorted(held), asks && pairs.map(String).sort()]));
          return `console.log(JSON.stringify([set.${call}(${v}), set.size, [...set], ${asks} && set.invisiblePairs().map(String).sort()]).replaceAll('"', ''));`;
        });
        const result = await runProgram(lines.join('\n'), { graph, variant });
        expect(result.printed.map(({ text }) => text)).toEqual(
          expected.map((line) => line.replaceAll('"', '')),
        );
        expect(result.set).toHaveLength(largest);
        expect(largest === 0 || naiveIsValid(graph, result.set, variant)).toBe(true);
      },
    );
    await fc.assert(property, { numRuns: 300 });
  });

  test('the graph gives its neighbours and distances', async () => {
    const body =
      'for (const u of graph.vertices) console.log(graph.neighbours(u).join(), graph.vertices.map((v) => graph.distance(u, v)).join());';
    const property = fc.asyncProperty(anyGraph(8, 1), async (graph) => {
      const distances = allShortestPaths(graph).map((row) =>
        row.map((paths) => (paths.length ? paths[0].length - 1 : Infinity)),
      );
      const expected = distances.map((row) =>
        `${verticesOf(graph).filter((v) => row[v] === 1)} ${row}`.trim(),
      );
      expect(await printedBy(body, { graph })).toEqual(expected);
    });
    await fc.assert(property, { numRuns: 40 });
  });

  test('its random numbers are the seed’s own, and changing a list changes no other', async () => {
    const random = createRandom(7);
    const expected = [
      random.fraction(),
      random.below(10),
      random.shuffle([1, 2, 3, 4]).join(),
      random.fraction(),
      0,
    ];
    const body = `const list = [1, 2, 3, 4];
      console.log(random.fraction(), random.below(10), (random.shuffle(list), list.join()), Math.random(), (graph.vertices.reverse(), graph.vertices[0]));`;
    expect(await printedBy(body, { seed: 7 })).toEqual([expected.join(' ')]);
  });

  test('it cannot report a bound, a proof or a set that it never held', async () => {
    const result = await runProgram(
      'set.add(3);\nreturn { set: graph.vertices, upper: { value: 1 }, upperBound: 1, optimal: true };',
    );
    expect(result).toMatchObject({ set: [3], optimal: false });
    expect(result.upper.value).toBeGreaterThanOrEqual(10);
  });
});

describe('counted work', () => {
  test('is the same watched or not, in any slices, and with any comments or line ends', async () => {
    const graph = graphOf('grid:8,8');
    const program = ENDLESS.replace('set.clear();', 'console.log(set.size); set.clear();');
    const gist = ({ set, steps, printed, halt }) => ({ set, steps, printed, halt });
    const whole = gist(await runProgram(program, { graph }));
    expect(whole).toMatchObject({ steps: 21, halt: { cause: 'budget' } });
    expect(whole.printed.length).toBeGreaterThan(20);
    const sliced = await startRun(programJob(program), graph);
    while (!sliced.ended) sliced.advance(0);
    const others = [`\ufeff${program.replaceAll('\n', '\r\n')}`, renamed(program, 'Ada */ Lovelace')];
    expect(gist(sliced.result())).toEqual(whole);
    expect(gist((await stillsOf(programJob(program), graph)).result)).toEqual(whole);
    for (const other of others) expect(gist(await runProgram(other, { graph }))).toEqual(whole);
    expect(nameOf(others[1])).toBe('Ada / Lovelace');
  });

  test('does not change between releases, since links and hand-ins replay it', async () => {
    const graph = graphOf('torus:10,10');
    const runs = [];
    for (const program of STARTERS.search) runs.push(await runProgram(program, { graph, work: 300 }));
    const rounds = await printedBy('for (let i = 0; ; i++) if (i % 20000 === 0) console.log(i);');
    expect(
      [runs.map(({ set, steps }) => [set.length, steps]), rounds.at(-1)].join(' '),
    ).toMatchInlineSnapshot(`"22,1,24,12,25,15 560000"`);
  });

  test('a stop keeps the best set, and can be retraced', async () => {
    const run = await startRun(programJob(ENDLESS, { work: 1e9 }));
    for (let i = 0; i < 5; i++) run.advance(0);
    const stopped = run.stop().result();
    expect(stopped).toMatchObject({ ending: 'stopped', steps: 5, halt: undefined });
    expect(stopped.set.length).toBeGreaterThan(6);
    expect((await startRun(retracing(stopped))).advance().result().set).toEqual(stopped.set);
  });

  test.each([
    ['a loop', search('for (;;) set.has(0);')],
    ['a helper', `${search('spin(set);')}function spin(set) { while (true) set.has(0); }`],
    [
      'an arrow',
      'const spin = (set) => { do set.has(0); while (true); };\nexport default ({ set }) => { spin(set); };',
    ],
    [
      'a recursion',
      `${search('fork(60);')}function fork(depth) { return depth && fork(depth - 1) + fork(depth - 1); }`,
    ],
  ])('%s is paused, however large its budget', async (_, program) => {
    const run = await startRun(programJob(program, { work: 1e9, stepLimit: 3 }));
    expect(run.advance().result()).toMatchObject({ ending: 'step-limit', halt: undefined, set: [] });
  });

  test('two runs that take turns do not disturb each other', async () => {
    const jobs = [1, 2].map((seed) => programJob(ENDLESS, { seed, work: 6 }));
    const runs = await Promise.all(jobs.map((job) => startRun(job)));
    while (runs.some((run) => !run.advance(0).ended)) runs.reverse();
    for (const run of runs)
      expect(run.advance().result().set).toEqual((await startRun(run.result().job)).advance().result().set);
  });
});

describe('errors', () => {
  test.each([
    ['set.add(1;', 'syntax', 2, 'A comma or a closing bracket is missing.'],
    ['\nlet x = (;', 'syntax', 3, '“;” was not expected here.'],
    ['if (true) {', 'syntax', 3, 'The program ends too early'],
    ['let a;\nlet a;', 'syntax', 3, 'A name is declared twice.'],
    ['\n\nsett.add(1);', 'error', 4, '“sett” is not known here'],
    [
      'graph.neighbors(1);',
      'error',
      2,
      'graph.neighbors does not exist. It has n, vertices, neighbours, distance.',
    ],
    ['set.add(25);', 'error', 2, 'set.add needs a vertex, a whole number from 0 to 24, but got 25.'],
    ['set.canAdd("1");', 'error', 2, 'but got "1".'],
    ['random.below(0);', 'error', 2, 'random.below needs a whole number of 1 or more'],
    ['set.size();', 'error', 2, 'not a function'],
    ['const a = 1;\na = 2;', 'error', 3, '“a” cannot be changed'],
    ['[][0].x;', 'error', 2, 'It tries to read “x” of something that is undefined.'],
    ['function f() {\nf();\n}\nf();', 'error', 3, 'Too many calls'],
    ['throw new Error("no luck");', 'error', 2, 'No luck.'],
    ['export function other() {}', 'error', undefined, 'A program needs a function to start from'],
  ])('%j names its line in plain words', async (body, cause, line, words) => {
    expect((await runProgram(body)).halt).toMatchObject({
      cause,
      line,
      message: expect.stringContaining(words),
    });
  });

  test('what ran before an error can be played, each call and printed line with its own line', async () => {
    const program = search(
      'set.add(\n  first(set)\n);\nconsole.log("{1}", set);\nset.add(1), set.canAdd(2);\nset.remove(1);\nset.invisiblePairs();\nset.clear();\noops();',
    ).concat('function first({ canAdd }) {\n  canAdd(0);\n  return 0;\n}');
    const { result, stills } = await stillsOf(programJob(program));
    expect(result.set).toEqual([0, 1]);
    expect(
      stills.map(
        ({ title, line, marks, printed = [] }) =>
          `${line + 1} ${title} [${marks.chosen ?? ''}] ${printed.length}`,
      ),
    ).toEqual([
      ...[
        '1 Start [] 0',
        '13 Can add [] 0',
        '2 Add [0] 0',
        '5 Print [0] 1',
        '6 Add [0,1] 1',
        '6 Cannot add [0,1] 1',
      ],
      ...['7 Remove [0] 1', '8 Invisible pairs [0] 1', '9 Clear [] 1', '10 Error [] 1', '15 Result [0,1] 1'],
    ]);
    expect(stills[5].caption).toBe(
      'Can {2} be added? No: {0} would not see {2}, since {1} would be in the way.',
    );
    expect(stills[3].caption, 'its own braces name no vertex').not.toMatch(/\{\d+\}/);
  });
});

describe('a part of the genetic algorithm', () => {
  const evolve = async (parameters) =>
    (
      await startRun({
        algorithm: 'genetic',
        variant: 'mutual',
        seed: 3,
        parameters: { generations: 10, ...parameters },
      })
    )
      .advance()
      .result();

  test('written as a program, AND crossover breeds just what ours does', async () => {
    const crossoverProgram =
      'export default ({ a, b, set }) => a.forEach((v) => b.includes(v) && set.add(v));';
    const [own, ours] = [await evolve({ cross: 'own', crossoverProgram }), await evolve({ cross: 'and' })];
    expect([own.set, own.unrepaired]).toEqual([ours.set, ours.unrepaired]);
  });

  test('written as a program, slide mutation breeds just what ours does', async () => {
    const mutationProgram = search(`if (set.size === 0) return;
      const from = [...set][random.below(set.size)], around = graph.neighbours(from), to = around[random.below(around.length)];
      if (!set.has(to)) set.remove(from), set.add(to);`);
    const [own, ours] = [await evolve({ mutate: 'own', mutationProgram }), await evolve({ mutate: 'slide' })];
    expect([own.set, own.unrepaired]).toEqual([ours.set, ours.unrepaired]);
  });

  test.each([
    ['oops();', 'error'],
    ['for (;;);', 'hang'],
  ])('one that does %s ends the run, which keeps a valid set', async (body, cause) => {
    const { halt, set } = await evolve({ mutate: 'own', mutationProgram: search(body) });
    expect(halt).toMatchObject({ cause, line: 2, role: 'mutation' });
    expect(set.length > 1 && naiveIsValid(graphOf('grid:5,5'), set)).toBe(true);
  });

  test.each([
    ...STARTERS.crossover.map((crossoverProgram) => ({ cross: 'own', crossoverProgram })),
    ...STARTERS.mutation.map((mutationProgram) => ({ mutate: 'own', mutationProgram })),
  ])('starter %# runs to its end', async (parameters) => {
    expect(await evolve(parameters)).toMatchObject({ ending: 'finished', halt: undefined });
  });
});
