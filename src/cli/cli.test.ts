// These run the built command, as its users do. What they assert is the contract that later versions keep.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { excuse, findProgram } from '../../scripts/programs';
import { encodeGraph6 } from '../formats/nauty/graph6';
import { run, temporaryFolder } from '../testing/command';
import { randomGraph } from '../testing/graphs';
import { naiveIsValid, naiveMu } from '../testing/naive';

const jsonLines = (line, input) =>
  run(`${line} --json`, input)
    .stdout.trim()
    .split('\n')
    .map((text) => JSON.parse(text));

test('solve proves μ of a grid by default', () => {
  const [result] = jsonLines('solve --family grid:10,10');
  expect(result).toMatchObject({
    n: 100,
    m: 180,
    algorithm: 'auto',
    variant: 'mutual',
    seed: 1,
    size: 20,
    upperBound: 20,
    optimal: true,
  });
  expect(result.ms).toBeTypeOf('number');
  expect(run(`check --family grid:10,10 --set ${result.set}`).status).toBe(0);
  expect(run('solve --family petersen:5,2').stdout).toMatch(/^μ = 6, proved/);
});

test('solve claims no proof that it lacks, and marks the unrepaired individual', () => {
  const [result] = jsonLines('solve --family grid:10,10 --algorithm genetic --seed 4 --param generations=20');
  expect(result).toMatchObject({ optimal: false, seed: 4, unrepaired: { valid: false } });
  expect(result.provenance).toMatchObject({ origin: 'repair', largestValid: 0 });
  expect(jsonLines('solve --family grid:10,10 --algorithm genetic --param cross=uniform')[0]).toMatchObject({
    size: 18,
    provenance: { origin: 'bred', largestValid: 18 },
  });
  expect(run('solve --family grid:10,10 --algorithm random').stdout).toMatch(/^found \d+; \d+ ≤ μ ≤ \d+/);
  expect(jsonLines('solve --family hypercube:8 --algorithm search --target 30')[0].ending).toBe('target');
});

test.each(['mutual', 'dual', 'general-position'])(
  'solve answers a graph6 stream in order (%s)',
  (variant) => {
    const graphs = Array.from({ length: 30 }, (_, i) => randomGraph(1 + (i % 9), 0.3, i, true));
    const results = jsonLines(
      `solve - --algorithm exact --variant ${variant}`,
      graphs.map(encodeGraph6).join('\n'),
    );
    expect(results.map(({ size }) => size)).toEqual(graphs.map((graph) => naiveMu(graph, variant)));
    expect(results.every(({ set }, i) => naiveIsValid(graphs[i], set.map(Number), variant))).toBe(true);
  },
);

test('empty, one-vertex and disconnected graphs work', () => {
  expect(jsonLines('solve -', '?\n@\nC`\n').map(({ size, optimal }) => [size, optimal])).toEqual([
    [0, true],
    [1, true],
    [2, true],
  ]);
  expect(jsonLines('solve - --variant total', 'C`\n')[0]).toMatchObject({ size: 0, noValidSet: true });
});

test('an empty share of an enumeration is no fault, but an empty file is', () => {
  expect([run('solve - --format graph6').status, run('solve -').status]).toEqual([0, 2]);
});

test('solve prints a set in the form that check reads', () => {
  expect(run('solve -', 'graph { "a,b" -- c -- d }').stdout).toContain('set: "a,b",d');
});

test('check exits 1 and names the invisible pairs by label', () => {
  const edges = 'Ana "Novak, Eva"\n"Novak, Eva" Bor\n';
  const args = ['bin/sightline.js', 'check', '-', '--json', '--set', 'Ana,"Novak, Eva",Bor'];
  const { status, stdout } = spawnSync(process.execPath, args, { input: edges, encoding: 'utf8' });
  expect([status, JSON.parse(stdout).valid, JSON.parse(stdout).invisiblePairs]).toEqual([
    1,
    false,
    [['Ana', 'Bor']],
  ]);
  expect(jsonLines('check --family path:3 --set 0')[0]).toMatchObject({
    valid: true,
    maximal: false,
    addable: ['1', '2'],
  });
});

test('count gives the visibility polynomial of the Petersen graph', () => {
  expect(jsonLines('count --family petersen:5,2')[0].counts).toEqual([1, 10, 45, 90, 80, 30, 5]);
});

test('convert writes graphs, figures and models, with warnings apart', () => {
  const { stdout, stderr } = run('convert fixtures/imports/both-ways.edges --to graph6');
  expect([stdout, /loop/.test(stderr)]).toEqual(['Bg\n', true]);
  for (const format of ['gml', 'graphml', 'dot', 'sightline']) {
    expect(
      run('convert - --to graph6', run(`convert --family complete:4 --to ${format}`).stdout).stdout,
    ).toBe('C~\n');
  }
  expect(run('convert --family path:3 --to svg --set 0,1,2').stdout).toContain('stroke-dasharray');
  expect(run('convert --family path:3 --to lp').stdout).toMatch(/Maximize[^]*Binar/);
});

test('experiment gives the same rows whatever the number of threads', () => {
  const rows = (jobs) => {
    const [header, ...lines] = run(
      `experiment - --algorithms random,genetic,search --steps 3 --runs 2 --jobs ${jobs} --csv`,
      input,
    )
      .stdout.trim()
      .split(/\r?\n/);
    const at = ['graph', 'n', 'm', 'algorithm', 'seed', 'size'].map((name) =>
      header.split(',').indexOf(name),
    );
    expect([Math.min(...at), header.includes(',ms,')]).toEqual([0, true]);
    return lines.map((line) => at.map((i) => line.split(',')[i]));
  };
  const input = [40, 12, 30, 5].map((n) => encodeGraph6(randomGraph(n, 0.1, n, true))).join('\n');
  expect(rows(1)).toHaveLength(24);
  expect(rows(3)).toEqual(rows(1));
});

test('experiment goes on past a bad file, and says so in its exit code', () => {
  const { status, stdout, stderr } = run(
    'experiment fixtures/imports/ragged-matrix.mat fixtures/imports/windows.g6',
  );
  expect([status, /ragged-matrix.mat: .*ine 2/.test(stderr), /Other +\| n10/.test(stdout)]).toEqual([
    2,
    true,
    true,
  ]);
});

test('experiment warns of nothing with many threads', () => {
  const { status, stderr } = run('experiment - --algorithms random --jobs 12 --csv', 'C~\n'.repeat(24));
  expect([status, stderr]).toEqual([0, '']);
});

test('lists may come with spaces for commas, as PowerShell hands them over', () => {
  const json = (args, input) => JSON.parse(run([...args, '--json'], input).stdout.split('\n')[0]);
  expect(json(['check', '--family', 'torus:12 12', '--set', '0 1 13'])).toMatchObject({ n: 144, size: 3 });
  expect(json(['check', '-', '--set', 'a b'], 'graph { "a b" -- a -- b }').set).toEqual(['a b']);
  expect(json(['experiment', '-', '--algorithms', 'search random'], 'C~\n').algorithm).toBe('search');
});

test.for([
  ['C~', 4],
  ['@', 1],
  ['?', 0],
  ['C`', 2],
  ['IheA@GUAo', 6],
])('GLPK solves the LP file of %s', ([graph6, mu], { skip }) => {
  if (!findProgram('glpsol')) skip(excuse('glpsol', 'glpk-utils'));
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'model.lp'), run('convert - --to lp', `${graph6}\n`).stdout);
  spawnSync('glpsol', ['--lp', 'model.lp', '--output', 'solution'], { cwd: folder });
  expect(readFileSync(join(folder, 'solution'), 'utf8')).toContain(`size = ${mu} (MAXimum)`);
});

test.each([
  ['slove', /Unknown command/],
  ['solve --famly grid:3,3', /no flag --famly/],
  ['solve --family', /needs a value/],
  ['solve missing.gml', /no such file/],
  ['solve src', /is a folder/],
  ['solve a.gml --family path:3', /not both/],
  ['solve --family torus:2,5', /from 3/],
  ['solve --family grid:400,400', /limit is 100,000/],
  ['solve --family grid:100,100 --algorithm genetic', /Genetic takes at most 5,000 .* has 10,000. Use auto/],
  ['solve --family grid:100,100 --algorithm exact --jobs 2', /at most 5,000 .* Use auto/],
  ['check fixtures/maps/village.osm --set 1 --crop 1,2,3', /four whole numbers/],
  ['check fixtures/maps/village.osm --set 1 --crop 900,0,9,9', /holds no vertex/],
  ['count --family path:5001', /Counting takes at most 5,000/],
  ['patrol --family path:5001', /patrol takes at most 5,000/],
  ['convert --family path:70000 --to graph6', /409 MB.*sparse6/],
  ['convert --family path:70000 --to matrix', /9,800 MB.*sparse6/],
  ['convert --family path:70000 --to lp', /5,000,000 terms/],
  ['solve --family path:3 --algorithm magic', /Unknown algorithm/],
  ['solve --family path:3 --algorithm genetic --variant dual', /does not support/],
  ['solve --family path:3 --algorithm random --param trails=3', /no parameter "trails"/],
  ['solve --family path:3 --seed -1', /--seed must be/],
  ['solve --family path:3 --time-limit soon', /--time-limit must be/],
  ['check --family path:3', /--set A,B,C is required/],
  ['check --family path:3 --set 0,7', /"7"/],
  ['convert --family path:3 --to pdf', /Unknown format/],
  ['convert --family path:3 --to gml --set 0', /cannot hold a set/],
  ['solve --family path:3 --format gml', /do not go with --family/],
  ['experiment package.json/x', /Cannot read/],
  ['serve --host=', /--host must be an IP address/],
  ['serve --host room', /--host must be an IP address/],
  ['experiment --suite nope', /Unknown suite/],
])('%s exits 2 with one clear line', (line, cause) => {
  const { status, stdout, stderr } = run(line);
  expect([status, stdout, stderr.trim().split('\n').length]).toEqual([2, '', 1]);
  expect(stderr).toMatch(cause);
});
