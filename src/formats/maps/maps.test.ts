import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { gap } from '../../graph/diagram';
import { degree, edgesOf, verticesOf } from '../../graph/graph';
import { BROWSER_LIMITS as limits } from '../../graph/limits';
import { components } from '../../graph/structure';
import { anyGraph } from '../../testing/graphs';
import { readGraph } from '../read';
import { countWithin, middlePart } from './crop';
import { networkOf } from './ways';

const village = (ending) => readFileSync(`fixtures/maps/village.${ending}`, 'utf8');
const read = (text, choices = {}) => readGraph(text, { limits, ...choices });
const streetsOf = ({ graph, labels }) =>
  edgesOf(graph)
    .map((edge) =>
      edge
        .map((v) => Number(labels[v]))
        .sort((a, b) => a - b)
        .join('-'),
    )
    .sort();
const STREETS = ['1-2', '2-3', '2-4', '2-7', '3-13', '3-4', '4-9'];
const lines = (...courses) => JSON.stringify({ type: 'MultiLineString', coordinates: courses });

test.each(['osm', 'graphml'])(
  'the village as %s is its junctions and the streets between them',
  async (ending) => {
    const reading = await read(village(ending));
    expect([reading.format, streetsOf(reading)]).toEqual([ending, STREETS]);
    expect(reading.ground.credit).toBe('© OpenStreetMap contributors');
    expect(reading.warnings).toEqual([expect.stringContaining('Distance counts streets, not metres')]);
  },
);

test('it is drawn north up, to scale, and with its bend', async () => {
  const { labels, positions, ground } = await read(village('osm'));
  const [middle, east, north] = ['2', '3', '4'].map((label) => positions[labels.indexOf(label)]);
  expect([north.x, east.y]).toEqual([middle.x, middle.y]);
  expect(north.y < middle.y && east.x > middle.x).toBe(true);
  // 0.002° east is 154.4 m at that latitude, and 0.002° north is 222.4 m.
  expect(gap(middle, east) / gap(middle, north)).toBeCloseTo(154.4 / 222.4, 2);
  expect(ground.courses.map(({ length }) => length).sort()).toEqual([2, 2, 2, 2, 2, 2, 4]);
});

test.each(['geojson', 'graphml'])('as %s it has the same shape', async (ending) => {
  const shape = ({ ground }) =>
    ground.courses
      .map((course) =>
        course
          .map(({ x, y }) => `${Math.round(x)} ${Math.round(y)}`)
          .sort()
          .join(),
      )
      .sort();
  expect(shape(await read(village(ending)))).toEqual(shape(await read(village('osm'))));
});

test('a feature with no type, and numbers in quotes, are read all the same', async () => {
  const sloppy = village('geojson')
    .replace('"type": "Feature",', '')
    .replace(/[\d.]{4,}/g, '"$&"');
  expect((await read(sloppy)).positions).toEqual((await read(village('geojson'))).positions);
});

test('paths can be left out, and a junction that then only joins two streets goes', async () => {
  const { ambiguities } = await read(village('osm'));
  const roads = await read(village('osm'), ambiguities[0].other.choices);
  expect(streetsOf(roads)).toEqual(['1-2', '2-3', '2-7', '3-13']);
  expect(roads.warnings[0]).toMatch(/count as one, so 1 of/);
});

test('a way is cut where the extract lacks its nodes, and one that is deleted is not there', async () => {
  const cut = await read(
    village('osm')
      .replace(/<node id="5".*/, '')
      .replace('<way id="104"', '$& action="delete"'),
  );
  expect(streetsOf(cut)).toEqual(['1-2', '2-3', '2-4', '2-7', '3-13', '3-6']);
  expect(cut.warnings[0]).toMatch(/lacks some nodes of 1 way/);
});

test("Overpass's JSON is read, with the places in the ways", async () => {
  const way = (nodes) => ({
    type: 'way',
    nodes,
    geometry: nodes.map((id) => ({ lat: id % 2, lon: id })),
    tags: { highway: 'primary' },
  });
  expect(streetsOf(await read(JSON.stringify({ elements: [way([1, 2, 3]), way([2, 4])] })))).toEqual([
    '1-2',
    '2-3',
    '2-4',
  ]);
});

test('lines that cross without a shared point do not meet, and nobody is credited without cause', async () => {
  const bridge = await read(
    lines(
      [
        [0, 1],
        [2, 1],
      ],
      [
        [1, 0],
        [1, 2],
      ],
    ),
  );
  expect([bridge.graph.n, bridge.graph.m, bridge.ground.credit]).toEqual([4, 2, '']);
  const crossing = await read(
    lines(
      [
        [0, 1],
        [1, 1],
        [2, 1],
      ],
      [
        [1, 0],
        [1, 1],
        [1, 2],
      ],
    ),
  );
  expect([crossing.graph.n, crossing.graph.m]).toEqual([5, 4]);
});

test('junctions and streets account for every piece of every line, once', () => {
  const property = fc.property(anyGraph(12), (graph) => {
    fc.pre(graph.m > 0);
    const point = (v) => ({ id: String(v), place: { x: v, y: 0 } });
    const ways = edgesOf(graph).map((edge) => ({ points: edge.map(point), tag: () => undefined }));
    const { junctions, streets } = networkOf([...ways, ...ways], '');
    const pieces = streets.flatMap(({ ends, bends }) => {
      const line = [junctions[ends[0]].place, ...bends, junctions[ends[1]].place].map(({ x }) => x);
      return line.slice(1).map((v, i) => [Math.min(v, line[i]), Math.max(v, line[i])].join());
    });
    expect(pieces.sort()).toEqual(edgesOf(graph).map(String).sort());
    const rings = components(graph).filter((part) => part.every((v) => degree(graph, v) === 2));
    expect(junctions).toHaveLength(
      verticesOf(graph).filter((v) => ![0, 2].includes(degree(graph, v))).length + rings.length,
    );
  });
  fc.assert(property, { numRuns: 500 });
});

test.each([
  [village('osm').replaceAll('highway', 'waterway'), /no street: none of its 7 ways/],
  [village('osm').replace('lat="46.05"', 'lat="north"'), /Line 3.*"lat"/],
  [village('osm').replace(/<node.*/g, ''), /does not hold them/],
  [village('osm').slice(0, 900), /cut short|not well formed/],
  [village('graphml').replace('target="2"', 'target="99"'), /names .99., which is not a vertex/],
  ['{"type":"Feature","geometry":{"type":"Point","coordinates":[1,2]}}', /only points or areas/],
  [
    lines([
      [0, 1],
      ['east', 1],
    ]),
    /longitude and a latitude/,
  ],
  ['{"type":"Topology","objects":{}}', /TopoJSON/],
])('bad map %# is refused with its cause', (text, cause) => expect(read(text)).rejects.toThrow(cause));

const hall = (side) =>
  `type octile\nheight ${side}\nwidth ${side}\nmap\n${`@${'.'.repeat(side - 1)}\n`.repeat(side)}`;

test('a grid map is a floor plan, and a cropped one keeps the names of its cells', async () => {
  expect((await read(hall(3))).ground).toEqual({ kind: 'floor', left: 0, top: 0, columns: 3, rows: 3 });
  const part = await read(hall(200), { crop: { left: 198, top: 7, columns: 50, rows: 2 } });
  expect([part.labels, part.graph.m]).toEqual([['x198y7', 'x199y7', 'x198y8', 'x199y8'], 4]);
  await expect(read(hall(200), { crop: { left: 0, top: 0, columns: 1, rows: 9 } })).rejects.toThrow(
    /no vertex/,
  );
});

test('a map that is too large comes with its outline, and the suggested part opens', async () => {
  const {
    message,
    doubt: { outline },
  } = await read(hall(200)).catch((error) => error);
  expect(message).toMatch(/39,800 vertices; the limit is 10,000/);
  const crop = middlePart(outline, 5000);
  expect([countWithin(outline, crop), (await read(hall(200), { crop })).graph.n]).toEqual([4900, 4900]);
});

test('a street network is cropped in metres, to the streets with both ends inside', async () => {
  const part = await read(village('osm'), { crop: { left: 100, top: 0, columns: 250, rows: 300 } });
  expect(streetsOf(part)).toEqual(['2-3', '2-4', '3-4']);
});
