import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { STARTERS } from '../solvers/programs/starters';
import { search, STRUGGLERS } from '../testing/class';
import { run, temporaryFolder } from '../testing/command';
import { graphOf, runProgram, startRun } from '../testing/programs';

function saved(program) {
  const file = join(temporaryFolder(), 'mine.js');
  writeFileSync(file, program);
  return file;
}

const solved = (...flags) => run(['solve', '--family', 'grid:5,5', ...flags]);

test('a file is an algorithm, with a seed and a budget', async () => {
  const program = STARTERS.search[1];
  const { set, printed, halt } = await runProgram(program, {
    graph: graphOf('grid:12,12'),
    seed: 9,
    work: 3,
  });
  const { stdout, status } = run([
    'solve',
    '--family',
    'grid:12,12',
    '--algorithm',
    saved(program),
    '--seed',
    '9',
    '--param',
    'work=3',
    '--json',
  ]);
  expect([status, halt.cause]).toEqual([0, 'budget']);
  expect(JSON.parse(stdout)).toMatchObject({ algorithm: 'own', set: set.map(String), printed, halt });
});

test('a file is a crossover', async () => {
  const crossoverProgram = STARTERS.crossover[1];
  const job = {
    algorithm: 'genetic',
    variant: 'mutual',
    seed: 1,
    parameters: { cross: 'own', crossoverProgram, generations: 3 },
  };
  const { stdout } = solved(
    '--algorithm',
    'genetic',
    '--param',
    `cross=${saved(crossoverProgram)}`,
    '--param',
    'generations=3',
    '--json',
  );
  expect(JSON.parse(stdout).set).toEqual((await startRun(job)).advance().result().set.map(String));
});

test('a program that fails has its result printed and its line named, on one thread or on several', () => {
  const file = saved(search('set.add(0);\nconsole.log("hi\\x1b[2J");\noops();'));
  for (const jobs of ['1', '2']) {
    const { stdout, stderr, status } = run(
      ['solve', '-', '--algorithm', file, '--jobs', jobs],
      'Dhc\nDhc\nDhc\n',
    );
    expect(stdout).toMatch(/^printed: hi \[2J\nfound 1;.*\nset: 0\n$/);
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('The program failed. Line 4: “oops” is not known'),
    ]);
  }
});

test.each([
  [STRUGGLERS.Typo, 2, /Line 3: A “\)” is missing/],
  [STRUGGLERS.Hog, 2, /Line 3: The program has filled its memory/],
  [STRUGGLERS.Loop, 0, /found 0;[^]*halted: Line 2: The work budget of 300 is used up/],
  [';'.repeat(20_001), 2, /A program may have 20,000 characters/],
])('program %# says how it ended', (program, code, words) => {
  const { stdout, stderr, status } = solved('--algorithm', saved(program));
  expect([status, stdout + stderr]).toEqual([code, expect.stringMatching(words)]);
});

test('a file from a Windows editor is the same program', () => {
  const program = STARTERS.search[2];
  const wide = Buffer.from(`\ufeff${program.replaceAll('\n', '\r\n')}`, 'utf16le');
  const [a, b] = [program, wide].map((text) =>
    JSON.parse(solved('--algorithm', saved(text), '--json').stdout),
  );
  expect([b.set, b.steps]).toEqual([a.set, a.steps]);
});

test('a file that is not there is named', () => {
  expect(solved('--algorithm', './nowhere.js')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('./nowhere.js: there is no such file'),
  });
});

test('an experiment takes a program, and its CSV names it', () => {
  const { stdout, status } = run(
    ['experiment', '-', '--algorithms', `genetic,${saved(STARTERS.search[2])}`, '--csv'],
    'Dhc\n',
  );
  const [, genetic, own] = stdout.trim().split('\n');
  expect([status, genetic.includes('rogram')]).toEqual([0, false]);
  expect(own).toMatch(/,own,1,3,.*program=Swaps work=300/);
});
