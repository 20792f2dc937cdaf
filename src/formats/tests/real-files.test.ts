import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { BROWSER_LIMITS as limits } from '../../graph/limits';
import { readGraph, readGraphs } from '../read';

const fixture = (name) => readFileSync(`fixtures/real-files/${name}`);
const rows = String(fixture('expected.tsv'))
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => row.split('\t'));

async function streamed(bytes) {
  async function* chunks() {
    yield bytes;
  }
  for await (const [reading] of readGraphs(chunks(), { limits })) return reading;
}

test.each(rows)('%s', async (name, n, m, labels) => {
  const bytes = fixture(name);
  const readings = {
    named: await readGraph(bytes, { limits, fileName: name }),
    pasted: await readGraph(String(bytes), { limits }),
    piped: await streamed(bytes),
    'saved on Windows': await streamed(Buffer.from(`\ufeff${String(bytes).replaceAll('\n', '\r\n')}`)),
    gzipped: await streamed(gzipSync(bytes)),
  };
  for (const [way, reading] of Object.entries(readings)) {
    expect([reading.graph.n, reading.graph.m], way).toEqual([Number(n), Number(m)]);
    if (labels) expect(reading.labels, way).toEqual(expect.arrayContaining(labels.split('|')));
  }
});

test('a map is drawn with north up', async () => {
  const { labels, positions } = await readGraph(fixture('35-map-upside-down.graphml'), { limits });
  const [north, south, east] = ['north', 'south', 'east'].map((label) => positions[labels.indexOf(label)]);
  expect(north.y).toBeLessThan(south.y);
  expect(east.x).toBeGreaterThan(south.x);
});
