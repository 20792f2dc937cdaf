// More files of the kinds in fixtures/real-files/, and the formats that have no sample there.
import { expect, test } from 'vitest';
import { BROWSER_LIMITS as limits } from '../../graph/limits';
import { byLabels } from '../../testing/printed-graphs';
import { inspectFile } from '../inspect';
import { Unclear } from '../parsing/notes';
import { readGraph } from '../read';

const read = (text, options) => readGraph(text, { limits, ...options });

const ABC = 'a~b b~c';
const PAW = '1~2 1~3 2~3 3~4';
const GEXF = `<gexf xmlns:viz="v"><graph><nodes>
  <node id="0" label="a"><viz:position x="0" y="9"/></node><node id="1" label="b"><viz:position x="0" y="0"/></node>
  </nodes><edges><edge source="0" target="1"/></edges></graph></gexf>`;

// prettier-ignore
test.each([
  ['date,home,away,goals\n1872-11-30,a,b,0\n1873-03-08,b,c,4', ABC],
  ['a;b;5-Jan-20\nc;d;2020/01/14\ne;f;4 Feb 2020', 'a~b c~d e~f'],
  ['SUID,name,interaction\n1,a (pp) b,pp\n2,b (pp) c,pp', ABC],
  ['a pp b c\nb pp c d', 'a~b a~c b~c b~d'],
  ['node a red\nnode d blue\nedge a b\nedge b c', `${ABC} d`],
  ['E 1 2 5\nE 2 3 4\nE 3 1 1\nE 3 4 2', PAW],
  ['1. New York - Boston\n2. Boston - San Jose', 'Boston~New York Boston~San Jose'],
  ["EndNodes\n________\n\n{'a'} {'b'}\n{'b'} {'c'}", ABC],
  [' src | dst\n-----+-----\n a | b\n b | c\n(2 rows)', ABC],
  ['Here it is:\n\n| Vertex | Neighbours |\n|---|---|\n| a | b |\n| b | a, c |\n| c | b |\n\nEnjoy!', ABC],
  ['Name,Friend 1,Friend 2\na,b,NA\nb,a,c\nc,b,NA', ABC],
  ['Name,Friend 1,Friend 2,Age\na,b,,31\nb,a,c,25\nc,b,,40', ABC],
  ['Values,,\nline,station1,station2\nRed,a,b\nRed,b,c', ABC],
  ['Ends\n1,1,2,3,1\n2,3,3,4,5', '1~2 1~3 1~5 2~3 3~4'],
  ['a,b; ;\nb,c; ;', ABC],
  ['a -> b -> NULL\nb -> a -> c -> NULL\nc -> b -> NULL', ABC],
  ['b -> a -> c\na -> b\nc -> b', ABC],
  ['4\n2 3 -1\n1 3 -1\n1 2 4 -1\n3 -1', PAW],
  ['2 2 3\n2 1 3\n3 1 2 4\n1 3', PAW],
  ['1 2 2 3\n2 2 1 3\n3 3 1 2 4\n4 1 3', PAW],
  ['4 4 011\n3 2 1 3 2\n1 1 1 3 4\n2 1 2 2 4 4 7\n5 3 7', PAW],
  ['% bip\n1 1\n1 2', 'L1~R1 L1~R2'],
  ['-1 1 -1\n1 -1 1\n-1 1 -1', '0~1 1~2'],
  ['Vertices: a, b, c\nEdges: ab, bc', ABC],
  ['$V = \\{a, b, c\\}$, $E = \\{\\{a, b\\}, \\{b, c\\}\\}$', ABC],
  ['```mermaid\ngraph TD\nx[a] --> y{b}\ny -.->|yes| c\n```', ABC],
  ['type octile\nheight 2\nwidth 2\nmap\n..\n@.', 'x0y0~x1y0 x1y0~x1y1'],
  [GEXF, 'a~b'],
  ['graph { subgraph x { subgraph s { a } } subgraph y { subgraph s { b } -- c } }', 'a b~c'],
  ['graph { "a\\\\b" -- "a\\b" }', 'a\\\\b~a\\b'],
  ['graph { node [label="v\\N"]; a -- b }', 'va~vb'],
  [Buffer.from('graph { charset=latin1; "\xe8\xe8" -- b }', 'latin1'), 'b~èè'],
])('%j is read', async (text, expected) => {
  expect(byLabels(await read(text))).toBe(expected);
});

// prettier-ignore
test.each([
  ['a,b,x,y\nb,c,x,z\nc,a,y,z\nc,d,z,w', { columns: ['3', '4'] }, 'w~z x~y x~z y~z'],
  ['id,parent,depth\n1,,0\n2,1,1\n3,1,1\n4,3,2', { columns: ['1', '2'] }, '1~2 1~3 3~4'],
  ['user,item,rating\n1,1,5\n1,2,3\n2,1,4', { readings: ['sides'] }, 'item1~user1 item1~user2 item2~user1'],
  ['from,to\na,b\nb,c\nc,NA', { readings: ['missing'] }, ABC],
  ['from,to\nb,a\n,c', { readings: ['ditto'] }, ABC],
])('%j is a question, with the answer %j', async (text, choices, expected) => {
  const error = await read(text).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Unclear);
  expect(error.doubt.offers.map((offer) => offer.choices)).toContainEqual(choices);
  expect(byLabels(await read(text, choices))).toBe(expected);
});

test.each([
  ['nodedef>name VARCHAR\na', /GDF/],
  ['NAME: x\nTYPE: TSP\nNODE_COORD_SECTION\n1 0 0', /TSPLIB/],
  ['sequenceDiagram\na->>b: hi', /not a flowchart/],
  ['id,x,y\n1,10,20\n2,20,30', /table of vertices/],
  ['Row Labels,b,c,Grand Total\na,1,,1\nb,,1,1\nGrand Total,1,1,2', /pivot table/],
])('%j is refused by name', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test.each([
  GEXF,
  'graph [ node [ id 0 Latitude 46.1 Longitude 14.5 ] node [ id 1 Latitude 45.5 Longitude 13.7 ] ]',
  '{"nodes": [{"id": 0, "lat": 60, "lon": 5}, {"id": 1, "lat": 50, "lon": 6}], "links": []}',
])('the first vertex is drawn above the second in %j', async (text) => {
  const { positions } = await read(text);
  expect(positions[0].y).toBeLessThan(positions[1].y);
});

test('an inspection marks what is used and what is ignored', async () => {
  const { excerpt } = await inspectFile('My roads\n\nkm,from,to\n1,a,b\n2,b,c\n3,Total,', { limits });
  expect(excerpt.lines.map(({ role }) => role)).toEqual(['ignored', 'header', 'used', 'used', 'ignored']);
  expect(excerpt.used).toEqual([1, 2]);
});
