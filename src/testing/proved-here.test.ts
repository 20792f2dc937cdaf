import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generateFamily } from '../graph/families/registry';
import { BROWSER_LIMITS } from '../graph/limits';
import { isValid } from '../visibility/check';

const rows = readFileSync('fixtures/proved-here.tsv', 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));
const table = readFileSync('docs/checking.md', 'utf8').split('\n');

test.each(rows)(
  'the stored set of %s, %s, is valid and has the size that the docs give',
  (spec, variant, size, set) => {
    const { graph, labels } = generateFamily(spec, BROWSER_LIMITS);
    const vertices = [...new Set(set.split(','))].map((label) => labels.indexOf(label));
    expect(vertices).not.toContain(-1);
    expect(vertices).toHaveLength(Number(size));
    expect(isValid(graph, vertices, variant)).toBe(true);
    const row = table.find((line) => line.includes(`--family ${spec} `) && line.includes(`| ${variant} `));
    expect(row.split('|')[3].trim()).toBe(size);
  },
);
