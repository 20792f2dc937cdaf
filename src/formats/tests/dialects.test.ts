import { describe, expect, test } from 'vitest';
import { InputError } from '../../graph/errors';
import { BROWSER_LIMITS as limits } from '../../graph/limits';
import { edgeRows } from '../cells/edge-text';
import { readGraph } from '../read';

const read = (text, options = {}) => readGraph(text, { limits, ...options });
/** The edges, then the isolated vertices. */
const summary = (reading) =>
  edgeRows(reading)
    .map((row) => row.join('~'))
    .join(' ');

const PATH = '1~2 2~3';
const ABC = 'a~b b~c';

// prettier-ignore
const CASES = {
  edges: [
    ['1 2\n2 3', PATH],
    ['# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n1\t2\n2\t3', PATH],
    ['% sym unweighted\n1 2 1 1400000\n2 3 1 1400001', PATH],
    ['1 2 # first: the bridge\n  2\t 3 ', PATH],
    ['1 2 0,5\n2 3 1,5', PATH],
    ['1 2;\n2 3;', PATH],
    ["1 2 {'weight': 2.5}\n2 3 {'weight': 1, 'a': 2}", PATH],
    ['1.000e+00 2.000e+00\n2.000e+00 3.000e+00', PATH],
    ['u v\n1 2\n2 3', PATH],
    ['Roads from here to there\n\n1 2\n2 3', PATH],
    ['My graph\n3 2\n1 2\n2 3', PATH],
    ['Graph 1\n1 2\n2 3', PATH],
    ['4\n2\n1 2\n2 3', `${PATH} 4`],
    ['4\n0 1\n1 2', '0~1 1~2 3'],
    ['4 4 2\n1 2\n2 3', `${PATH} 4`],
    ['3 2\na b\nb c', ABC],
    ['3 0', '1 2 3'],
    ['a -- b\nb -- c', ABC],
    ['a -> b\nb -> c', ABC],
    ['a-b\nb-c', ABC],
    ['1 - 2\n2 - 3', PATH],
    ['a b\nb c\nd', `${ABC} d`],
    ['d\na b\nb c', `${ABC} d`],
    ['a b friend\nb c friend', ABC],
    ['source target\nsource a\na target', 'source~target source~a target~a'],
    ['node1 node2\nnode2 node3', 'node1~node2 node2~node3'],
    ['"New York" \'Los Angeles\'\n“New York” Boston', 'New York~Los Angeles New York~Boston'],
    ['0,0 0,1\n0,1 1,1', '0,0~0,1 0,1~1,1'],
    ['00 01\n01 11', '00~01 01~11'],
    ['(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}', '(0, 0)~(0, 1) (0, 1)~(1, 1)'],
    ['GO:1 GO:2\nGO:2 GO:3', 'GO:1~GO:2 GO:2~GO:3'],
    ['1 2 5\n2 3 7\n1 3 4', '1~2 1~3 2~3'],
    ['0 1 1\n0 2 1\n1 2 1\n2 3 1', '0~1 0~2 1~2 2~3'],
    ['1 2\n2 3\n#\n3 1', '1~2 1~3 2~3'],
    ['__proto__ constructor', '__proto__~constructor'],
  ],
  csv: [
    ['1,2\n2,3', PATH],
    ['1, 2\n2, 3', PATH],
    ['1E+00,2E+00\n2,3', PATH],
    ['from,to,km\na,b,1\nb,c,2\nTotal,,3', ABC],
    ['sep=;\n1;2\n2;3', PATH],
    ['a | b\nb | c', ABC],
    ['a, "b"\n"b" , c', ABC],
    [',,\n,FROM,TO\n,a,b\n,b,c\n,,', ABC],
    ['Id,Weight,Target,Source\n0,1,b,a\n1,1,c,b', ABC],
    ['Source,Target,Type,Id,Label,Weight\na,b,Undirected,0,,1.0\nb,c,Undirected,1,,1.0', ABC],
    [',0,1\n0,1,2\n1,2,3', PATH],
    ['source,target\n1,2.0\n2,3.0\n4,', `${PATH} 4`],
    ['source,target\n0,1\n1,0', '0~1'],
    ['Class 3B, spring;\nPerson;Friend\na;b\nb;c', ABC],
    ['Name 1,Name 2\na,b\nb,c', ABC],
    ['kdo,koga,koliko\na,b,2\nb,c,3', ABC],
    ['from,to\na,b\nfrom,to\nb,c', ABC],
    ['# note, with a comma\na,b\nb,c', ABC],
    ['New York\tBoston\nBoston\tSan Juan', 'New York~Boston Boston~San Juan'],
    ['Jean-Paul,Anne-Marie', 'Jean-Paul~Anne-Marie'],
    ['from,to\n"two\nlines",b', 'two lines~b'],
  ],
  matrix: [
    ['0 1 0\n1 0 1\n0 1 0', '0~1 1~2'],
    ['3\n010\n101\n010', '0~1 1~2'],
    ['Distances in km\n0;2,5;0\n\n2,5;0;1\n0;1;0', '0~1 1~2'],
    ['0,1,0,\n0,0,1,\n0,0,0,', '0~1 1~2'],
    ['a b c\n0 1 0\n1 0 1\n0 1 0', ABC],
    ['a 0 1 0\nb 1 0 1\nc 0 1 0', ABC],
    ['  a b c\na 0 1 0\nb 1 0 1\nc 0 1 0', ABC],
    ['\ta\tb\tc\na\t\t1\t\nb\t1\t\t1\nc\t\t1\t', ABC],
    ['Title,,,\nwho,a,b,c\nc,0,1,0\na,0,1,0\nb,1,0,1', ABC],
    
    ['"","a","b","c"\n"a",FALSE,TRUE,FALSE\n"b",TRUE,FALSE,TRUE\n"c",FALSE,TRUE,FALSE', ABC],
    ['0 1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0', PATH],
    ['1,2,3\n0,1,0\n1,0,1\n0,1,0', PATH],
    ['     [,1] [,2] [,3]\n[1,]    0    1    0\n[2,]    1    0    1\n[3,]    0    1    0', PATH],
  ],
  adjacency: [
    ['a: b\nb: a, c\nc: b\nd:', `${ABC} d`],
    ['a: [b]\nb: [a, c]\nc: [b]', ABC],
    ['a -> b\nb -> a, c\nc -> b', ABC],
    ['Friends\nAna Novak: Bor\nBor: Ana Novak', 'Ana Novak~Bor'],
    ['1 2\n2 1 3\n3 2', PATH],
    ['1 2 4\n2 1 3\n3 2 4\n4 1 3', '1~2 1~4 2~3 3~4'],
    ['a,b,c,d\nb,c', 'a~b a~c a~d b~c'],
    ['(0, 0) (1, 0) (0, 1)\n(0, 1)\n(1, 0)', '(0, 0)~(0, 1) (0, 0)~(1, 0)'],
  ],
  metis: [
    ['% a path\n4 2\n2\n1 3\n2\n\n', `${PATH} 4`],
    ['4 4\n2 4\n1 3\n2 4\n1 3', '1~2 1~4 2~3 3~4'],
  ],
  tgf: [['1 a\n2 b\n3 c\n#\n1 2 an edge\n2 3', ABC]],
  mtx: [['%%MatrixMarket matrix coordinate real general\n3 3 3\n1 2 1\n2 3 1\n1 3 0', PATH]],
  dimacs: [
    ['C title\nP EDGE 3 2\nn 1 5\nE 1 2\nE 2 3', PATH],
    ['p tw 3 2\n1 2\n2 3', PATH],
  ],
  pajek: [
    ['*vertices 3\n*ArcsList\n2 1 3', PATH],
    ['% note\n*Vertices 3\n1 a\n2 "b"\n3 c\n*Matrix\n0 1 0\n1 0 1\n0 1 0', ABC],
    ['*Vertices 3 1\n1 b\n2 a\n3 c\n*Matrix\n1 1', 'b~a b~c'],
  ],
  gml: [
    ['Creator "igraph"\nVersion 1\ngraph\n[\nedge [ source 0 target 1 ] node [ id 0 name "a" ] node [ id 1 name "b" ] ]', 'a~b'],
    ['GRAPH [ # note\nNODE [ ID "x" LABEL "&Eacute;&#956; [#]" ] ]', 'Éμ [#]'],
    ['graph [ node [ id 0 label "box" isGroup 1 ] node [ id 1 label "a" gid 0 ] node [ id 2 label "a" ] ]', 'a a (2)'],
  ],
  graphml: [
    ['<graphml><graph><node id="n0"><data key="d6"><y:ShapeNode><y:NodeLabel>a<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node></graph></graphml>', 'a'],
    ['<graphml><key id="v" attr.name="name"/><graph><node id="n0"><data key="v"><![CDATA[<b>&amp;]]></data></node></graph></graphml>', '<b>&amp;'],
    ['<!-- c --><graphml><graph><edge source="01" target="1"/><node id="g"><graph><node id="01"/></graph></node><node id="1"/></graph></graphml>', '01~1'],
  ],
  dot: [
    ['/* c */ STRICT Graph "G"\n{ rankdir=LR; a /* x */ -- b:p:n -- c [w=1][x=2] // y\n}', ABC],
    ['graph { b -- subgraph s { a; c } }', 'b~a b~c'],
    ['graph { a -- { b -- c } }', 'a~b a~c b~c'],
    ['graph { a, b -- "c" + "d" }', 'a~cd b~cd'],
    ['graph { node [label="\\N"]; 1 [label=<<b>a</b>>]; 2 [label="b\\nc"]; 1--2; -3.5; node1 }', 'a~b c -3.5 node1'],
  ],
  json: [
    ['{"elements":[{"data":{"id":"a"}},{"data":{"id":"e","source":"a","target":"b"}},{"data":{"id":"b"}}]}', 'a~b'],
    ['{"nodes":[{"name":"a"},{"name":"b","x":NaN}],"links":[{"source":0,"target":1}]}', 'a~b'],
    ['{"nodes":[{"id":1},{"id":2}],"edges":[{"from":1,"to":2}]}', '1~2'],
    ['{"graph":{"nodes":{"x":{"label":"a"},"y":{"label":"b"}},"edges":[{"source":"x","target":"y"}]}}', 'a~b'],
    ['{"vertices":[1,2,3,4],"edges":[[1,2],[2,3]]}', `${PATH} 4`],
    ['[{"source":"a","target":"b"},{"source":"b","target":"c"}]', ABC],
  ],
  code: [
    ['[(1, 2), (2, 3)]', PATH],
    ['[[1,2],[2,3]]', PATH],
    ['(1, 2)\n(2, 3)', PATH],
    ['{{1, 2}, {2, 3}}', PATH],
    ['[(1, 2, None), (2, 3, None)]', PATH],
    ['sage: Graph({1: [2], 2: [3], 4: []}, name="x")', `${PATH} 4`],
    ['Graph([[1, 2, 3, 4], [(1, 2), (2, 3)]])', `${PATH} 4`],
    ["Graph('Bg')", '0~1 1~2'],
    ['[0 1 0]\n[1 0 1]\n[0 1 0]', '0~1 1~2'],
    ['A = [0 1 0; 1 0 1; 0 1 0];', '0~1 1~2'],
    ['V = [1, 2, 3, 4]\nE = [(1, 2), (2, 3)]', `${PATH} 4`],
    ['import networkx as nx\nG = nx.Graph()\nG.add_node(4)\nG.add_edge(1, 2, weight=3)\nG.add_edges_from([(2, 3)])', `${PATH} 4`],
    ['[(np.int64(1), np.int64(2)), (2, 3)]', PATH],
    ['[(-1, 2), (2, -3)]', '-3~2 -1~2'],
    ['{"a": ["b"], "b": ["c"]}', ABC],
    ["{'a': [('b', 2)], 'b': [('c', 5)]}", ABC],
    ['Out[3]= {1 <-> 2, 2 \\[UndirectedEdge] 3}', PATH],
    ['{UndirectedEdge[1, 2], 2\uf3d43} (* note *)', PATH],
    ['Graph[{1, 2, 3, 4}, {1 -> 2, 2 -> 3}, VertexLabels -> "Name"]', `${PATH} 4`],
    ['{{1, 1} <-> {1, 2}}', '{1, 1}~{1, 2}'],
    ['1-2, 2-3, 3-1', '1~2 1~3 2~3'],
    ['a->b->c', ABC],
    ['[]', ''],
  ],
};

describe.each(Object.entries(CASES))('%s', (format, cases) => {
  test.each(cases)('%j', async (text, expected) => {
    const reading = await read(text);
    expect([reading.format, summary(reading)]).toEqual([format, expected]);
    expect(summary(await read(text, { format }))).toBe(expected);
  });
});

test.each([
  ['graph [ node [ id 1 graphics [ x 1 y -2.5E1 ] ] ]', { x: 1, y: -25 }],
  ['graph { a [pos="1,25!"] }', { x: 1, y: -25 }],
  [
    '<graphml><graph><node id="a"><data><y:Geometry x="0" y="5" width="30" height="10"/></data></node></graph></graphml>',
    { x: 15, y: 10 },
  ],
  ['{"elements":{"nodes":[{"data":{"id":"a"},"position":{"x":3,"y":4}}]}}', { x: 3, y: 4 }],
])('the position in %j', async (text, position) => {
  expect((await read(text)).positions).toEqual([position]);
});

test.each([
  ['0 1 0\n0 0 1\n0 0 0', /2 edges were listed in one direction only/],
  ['Source,Target,Type,Colour\na,b,Directed,red', /Column "Colour" was ignored. Edge directions/],
  ['p edge 3 5\ne 1 2', /announces 5 edges but lists 1/],
  ['*Vertices 2\n1 a 0 0\n2 b', /Positions were ignored, as 1 vertex had none/],
  [':Ab', /merged|dropped/],
  ['Ana Bor\nBor ANA', /"Ana" and "ANA" were read as different/],
  ['1,2\n2,3\nNaN,3', /missing value/],
  ['from,to\n#tag,b\nb,c', /Line 2 was skipped as a comment/],
])('%j gives a warning', async (text, warning) => {
  expect((await read(text)).warnings.join(' ')).toMatch(warning);
});

test.each([
  ['4 2\n1 2\n2 3', `${PATH} 4`, '1~2 2~3 2~4'],
  ['9 7\n1 2\n2 3', `${PATH} 7~9`, `${PATH} 4 5 6 7 8 9`],
  ['Ana,Bor\nCene,Dan', 'Ana~Bor Cene~Dan', 'Cene~Dan'],
  ['x y\n1 2\n2 3', PATH, 'x~y 1~2 2~3'],
  ['Friends\na b\nb c', `${ABC} Friends`, ABC],
  ['0 2 3\n2 0 4\n3 4 0', '0~1 0~2 1~2', '0~2 3~4'],
  ['1 2 3\n2 4', '1~2 1~3 2~4', '1~2 2~4'],
  ['0 1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0', PATH, '0~1 0~2 0~3 1~2 2~3'],
  ['[[1,3],[0,2],[1,3],[0,2]]', '0~1 0~3 1~2 2~3', '0~2 1~3'],
])('%j has two readings', async (text, taken, other) => {
  const reading = await read(text);
  expect(summary(reading)).toBe(taken);
  expect(reading.ambiguities).toHaveLength(1);
  expect(summary(await read(text, reading.ambiguities[0].other.choices))).toBe(other);
});

test('the extension settles only what the content leaves open', async () => {
  expect((await read('0 2 3\n2 0 4\n3 4 0', { fileName: 'a.EDGES' })).format).toBe('edges');
  expect((await read('1 2 5\n2 3 7', { fileName: 'a.adjlist' })).format).toBe('adjacency');
  expect((await read('graph { a }', { fileName: 'a.gml' })).format).toBe('dot');
});

// prettier-ignore
test.each([
  ['This is not a graph at all.', /does not look like a graph/],
  ['I like graphs', /does not look like a graph/],
  ['Dear Ana, thank you for the graph.\nSee you on Monday, Bor', /does not look like a graph/],
  ['Dear Ana,\n\nthe file is attached to this mail.\n\nBest wishes\nBor', /^Line 3: /],
  ['milk\neggs\nbread', /no line holds an edge/],
  ['hello', /does not look like a graph/],
  ['name: John\nage: 30', /does not look like a graph/],
  ['name,age,town\nAna,31,Kranj\nBor,28,Celje', /table of other data/],
  ['Id,Label\n1,Ana\n2,Bor', /table of vertices/],
  ['0.5 1.25\n0.75 2.5', /decimal numbers/],
  ['1,2;2,3;3,1', /does not look like a graph/],
  ['1 2 2 3 3 1', /does not look like a graph/],
  ['# nothing here', /no graph/],
  ['<!DOCTYPE html>\n<html><body>a b</body></html>', /web page/],
  ['<?xml version="1.0"?><gxl></gxl>', /GXL/],
  ['{"name": "x", "version": "1"}', /^Line 1: /],
  ['{"data": 3}', /holds no graph/],
  ['a b\nb c\nc d\nNew York Boston\nd a', /^Line 4: .*quotes/],
  ['1 2\n2 3\n3 x y z\n3 4\n4 5', /^Line 3: /],
  ['a b\n"c d', /^Line 2: a quote is not closed/],
  ['a,b\nb,"c\nc,d', /^Line 2: a quote is not closed/],
  ['0 1 0\n1 0 l\n0 1 0', /^Line 2: "l" is not a number/],
  [',a,b,c\na,0,?,0\nb,1,0,1\nc,0,1,0', /^Line 2: "\?" is not a number/],
  ['c,b,a,\n0,1,0,a\n1,0,1,b\n0,1,0,c', /^Line 2: "a" is not a number/],
  ['0 1 0 1\n1 0 1 0\n0 1 0 1', /3 rows and 4 columns/],
  [',x,y,z\na,1,0,1\nb,0,1,1\nc,1,1,1', /do not name the same vertices/],
  ['1: 2(5) 3(1)\n2: 1(5)', /^Line 1: .*weights/],
  ['graph [\nnode [ id 1 ]\nedge [ source 1 target 9 ]\n]', /^Line 3: .*"9", which is not a vertex/],
  ['graph [\nnode [ id 1 ]\nnode [ id 1 ]\n]', /^Line 3: two vertices have the id "1"/],
  ['graph [\nnode [ id 1 ]', /cut short/],
  ['graph {\na -- b\nb -- \n}', /^Line 4: expected a vertex/],
  ['graph {\na -- b', /cut short/],
  ['<graphml><graph>\n<node id="a"/>', /cut short/],
  ['<!DOCTYPE g [<!ENTITY a "b">]><graphml/>', /entities/],
  ['{"nodes": [\n{"id": 1},\n]}', /line 3/],
  ['p edge 3 1\ne 0 1', /^Line 2: "0" is not a vertex number from 1 to 3/],
  ['p cnf 3 1\n1 -2 0', /CNF/],
  ['IheA@GUA', /10 vertices take 9 characters, not 8/],
  ['A_\nA_ 5', /^Line 2: /],
  ['&DI?AO?', /digraph6/],
  ['[(1, 2),\n(2, 3), ...]', /^Line 2: .*abbreviated/],
  ['nx.complete_graph(5)', /^Line 1: /],
])('%j is refused', async (text, message) => {
  const error = await read(text).then(summary, (thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
