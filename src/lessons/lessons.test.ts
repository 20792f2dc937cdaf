import { describe, expect, test } from 'vitest';
import { generateFamily } from '../graph/families/registry';
import { degree, verticesOf } from '../graph/graph';
import { BROWSER_LIMITS } from '../graph/limits';
import { drain } from '../solvers/algorithm';
import { countSets } from '../solvers/counting/count';
import { findAlgorithm } from '../solvers/registry';
import { Run } from '../solvers/run';
import { allShortestPaths, naiveIsValid, naiveMu, naivePairs } from '../testing/naive';
import { judge } from '../visibility/verdict';
import { COURSES } from './catalogue';
import { GLOSSARY } from './glossary';
import { demoJob, MARKUP, meetsGoal } from './lesson';

const member = (spec) => generateFamily(spec, BROWSER_LIMITS);
const solve = (graph, demo) =>
  new Run(graph, findAlgorithm(demo.algorithm), demoJob(demo)).advance().result();
const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

function measured(lesson, { of, run, pair, size, set, algorithm, parameter, ...rest }) {
  const { graph, known } = member(rest.graph ?? run?.graph ?? lesson.graph);
  const result = run && solve(graph, run);
  const addable = (chosen) =>
    verticesOf(graph).filter((v) => !chosen.includes(v) && naiveIsValid(graph, [...chosen, v]));
  return {
    vertices: () => graph.n,
    leaves: () => verticesOf(graph).filter((v) => degree(graph, v) === 1).length,
    mu: () => (graph.n <= 16 ? naiveMu(graph) : known.value),
    'start size': () => lesson.start.length,
    'start pairs': () => naivePairs(graph, lesson.start).length,
    'goal size': () => lesson.goal.atLeast,
    paths: () => allShortestPaths(graph)[pair[0]][pair[1]].length,
    distance: () => allShortestPaths(graph)[pair[0]][pair[1]][0].length - 1,
    'valid sets': () => drain(countSets(graph, 'mutual', 0)).counts[size],
    'all sets': () => choose(graph.n, size),
    'valid size': () => naiveIsValid(graph, set) && set.length,
    'maximal size': () => naiveIsValid(graph, set) && addable(set).length === 0 && set.length,
    found: () => result.set.length,
    addable: () => String(result.set) === String(lesson.start) && addable(result.set).length,
    'unrepaired size': () => result.unrepaired.set.length,
    'unrepaired ratio': () => result.unrepaired.set.length / known.value,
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
    test(`{${name}} is ${value}`, () => expect(measured(lesson, measure)).toBe(value));
  }

  test('the task is open at the start, and can be solved', () => {
    const rival = lesson.goal.beats && solve(graph, lesson.goal.beats);
    const toBeat = rival && rival.set.length + (rival.optimal ? 0 : 1);
    const solves = (set) => meetsGoal(lesson.goal, set, judge(graph, set), toBeat);
    expect(solves(lesson.start)).toBe(false);
    expect(solves(lesson.solution ?? solve(graph, { algorithm: 'auto' }).set)).toBe(true);
  });
});
