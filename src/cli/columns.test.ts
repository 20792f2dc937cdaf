import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run, temporaryFolder } from '../testing/command';

const TRIPS =
  'Ana,Bor,Oslo,Rome\nBor,Eva,Oslo,Bern\nEva,Ana,Rome,Bern\nEva,Jan,Bern,Riga\nJan,Kai,Riga,Oslo\n';

test.each([
  ['solve --json', '"n":4'],
  ['count --json', '"n":4'],
  ['check --set Oslo,Rome --json', '"valid":true'],
  ['convert --to edges', 'Oslo Rome'],
  ['experiment --algorithms hypergraph --jobs 1 --json', '"n":4'],
])('%s refuses an unclear table, and --columns settles it', (line, expected) => {
  const file = join(temporaryFolder(), 'trips.csv');
  writeFileSync(file, TRIPS);
  const refused = run([...line.split(' '), file]);
  expect([refused.status, refused.stdout]).toEqual([2, '']);
  expect(refused.stderr).toContain('--columns 3,4');
  expect(run([...line.split(' '), file, '--columns', '3,4']).stdout).toContain(expected);
});

test('--columns takes names, and lists them when one is wrong', () => {
  const table = 'from,to,team\nAna,Bor,red\nBor,Eva,red\n';
  expect(run('convert - --to csv --columns to,team', table).stdout).toContain('Bor,red');
  expect(run('convert - --to csv --columns to,club', table).stderr).toMatch(/no column "club".*"team"/);
});
