import { describe, expect, test } from 'vitest';
import { generateFamily } from '../graph/families/registry';
import { degree, verticesOf } from '../graph/graph';
import { BROWSER_LIMITS } from '../graph/limits';
import { FIRST_SETUP, missionOf } from '../robots/setup';
import { drain } from '../solvers/algorithm';
import { countSets } from '../solvers/counting/count';
import { record } from '../solvers/playback/recording';
import { loadInterpreter } from '../solvers/programs/interpreter';
import { findAlgorithm } from '../solvers/registry';
import { Run } from '../solvers/run';
import { allShortestPaths, naiveIsValid, naiveMu, naivePairs } from '../testing/naive';
import { naiveLeast, naiveMobileNumber } from '../testing/naive-robots';
import { answerKey } from './answer-key';
import { builtInDecks, COURSES } from './catalogue';
import { GLOSSARY } from './glossary';
import { MARKUP, sceneOf } from './lesson';
import { markAnswer } from './marking';

await loadInterpreter();

const member = (spec) => generateFamily(spec, BROWSER_LIMITS);
const demoJob = ({ algorithm, parameters, seed = 1 }) => ({ algorithm, parameters, variant: 'mutual', seed });
const solve = (graph, demo) =>
  new Run(graph, findAlgorithm(demo.algorithm), demoJob(demo)).advance().result();
const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

function measured(lesson, { of, run, pair, size, set, algorithm, parameter, seeds = 1, ...rest }) {
  const { graph, known } = member(rest.graph ?? run?.graph ?? lesson.graph);
  const results = Array.from({ length: run ? seeds : 0 }, (_, i) => solve(graph, { ...run, seed: i + 1 }));
  const [result] = results;
  const addable = (chosen) =>
    verticesOf(graph).filter((v) => !chosen.includes(v) && naiveIsValid(graph, [...chosen, v]));
  return {
    vertices: () => graph.n,
    leaves: () => verticesOf(graph).filter((v) => degree(graph, v) === 1).length,
    mu: () => (graph.n <= 16 ? naiveMu(graph) : known.value),
    'start size': () => lesson.start.length,
    'start pairs': () => naivePairs(graph, lesson.start).length,
    'goal size': () => lesson.goal.size,
    fewest: () => naiveLeast(graph, missionOf(lesson.start, { ...FIRST_SETUP, ...lesson.robots })),
    mobile: () => lesson.start.length === naiveMobileNumber(graph, 'mutual') && lesson.start.length,
    paths: () => allShortestPaths(graph)[pair[0]][pair[1]].length,
    distance: () => allShortestPaths(graph)[pair[0]][pair[1]][0].length - 1,
    'valid sets': () => drain(countSets(graph, 'mutual', 0)).counts[size],
    'all sets': () => choose(graph.n, size),
    'valid size': () => naiveIsValid(graph, set) && set.length,
    'maximal size': () => naiveIsValid(graph, set) && addable(set).length === 0 && set.length,
    found: () => Number((results.reduce((sum, one) => sum + one.set.length, 0) / seeds).toFixed(1)),
    'seeds that breed nothing': () =>
      results.filter(({ provenance }) => provenance.largestValid === 0).length,
    addable: () => String(result.set) === String(lesson.start) && addable(result.set).length,
    'unrepaired size': () => result.unrepaired.set.length,
    'unrepaired ratio': () => result.unrepaired.set.length / known.value,
    'first smallest': async () => {
      const recording = await record(graph, { ...demoJob(run), parameters: { generations: 0 } });
      recording.advance(Infinity);
      return Math.min(
        ...recording.frames
          .at(0)
          .frame.draw()
          .inset.cards.map((card) => card.size),
      );
    },
    default: () => findAlgorithm(algorithm).parameters[parameter].default,
  }[of]();
}

const ALL = COURSES.flatMap(({ items }) => items);

test('ids are distinct and fit in an address', () => {
  expect(new Set(ALL.map(({ id }) => id)).size).toBe(ALL.length);
  for (const { id } of ALL) expect(id).toMatch(/^[a-z-]+$/);
});

describe.each(ALL)('$id', (lesson) => {
  const { graph } = member(lesson.graph);

  test('every number is a fact or a vertex, and every term is in the glossary', () => {
    const parts = [lesson.teaser, ...lesson.story, lesson.task, lesson.hint, lesson.moral]
      .join(' ')
      .split(MARKUP);
    expect(parts.filter((_, i) => i % 2 === 0).join('')).not.toMatch(/\d/);
    const inner = (mark) =>
      parts.filter((part) => part[0] === mark).map((part) => part.replace(/^.|[\]}]$/g, ''));
    expect(new Set(inner('{'))).toEqual(new Set(Object.keys(lesson.facts ?? {})));
    for (const v of inner('#')) expect(Number(v)).toBeLessThan(graph.n);
    for (const term of inner('[')) expect(Object.keys(GLOSSARY)).toContain(term.split('|').at(-1));
  });

  for (const [name, [value, measure]] of Object.entries(lesson.facts ?? {})) {
    test(`{${name}} is ${value}`, async () => expect(await measured(lesson, measure)).toBe(value));
  }

  test('the task is open at the start, and can be solved', () => {
    const scene = sceneOf(lesson);
    const key = drain(answerKey(scene, false));
    const solves = (set, pairs = []) => markAnswer(scene, { set, pairs }, key).outcome === 'right';
    expect(solves(lesson.start)).toBe(false);
    if (lesson.goal.kind === 'program') return; // see programs.test.ts
    if (lesson.goal.kind === 'breed')
      return expect(markAnswer(scene, drain(answerKey(scene, true)).example, key).outcome).toBe('right');
    if (!lesson.robots)
      return expect(solves(lesson.solution ?? solve(graph, { algorithm: 'auto' }).set)).toBe(true);
    const { pairs } = drain(answerKey(scene, true)).example;
    expect(solves(lesson.start, pairs)).toBe(true);
    const last = pairs.at(-1);
    expect(solves(lesson.start, [...pairs, last.toReversed(), last]), 'with two needless slides').toBe(
      !lesson.goal.fewest,
    );
  });
});

test.each(builtInDecks().flatMap(({ scenes }) => scenes.filter(({ task }) => task)))(
  'the exercise $id can be done',
  (scene) => {
    const key = drain(answerKey(scene, true));
    expect(key.status).toBe('possible');
    expect(markAnswer(scene, { set: scene.document.set, pairs: [] }, key).outcome).toBe('wrong');
  },
);
