// One small graph as spreadsheets, databases and other people's programs print it.
import { expect, test } from 'vitest';
import { BROWSER_LIMITS as limits } from '../../graph/limits';
import { outcome } from '../../testing/printed-graphs';
import { readGraph } from '../read';

const NAMED = 'Ana~Bor Ana~Dora Ana~Eva Bor~Cene Bor~Eva Cene~Dora';
const NUMBERED = '1~2 1~4 1~5 2~3 2~5 3~4';
const NAMES = ['Ana Bor', 'Ana Dora', 'Ana Eva', 'Bor Cene', 'Bor Eva', 'Cene Dora'].map((edge) =>
  edge.split(' '),
);
const NUMBERS = ['1 2', '1 4', '1 5', '2 3', '2 5', '3 4'].map((edge) => edge.split(' '));
const each = (edges, print) => edges.map(([u, v], i) => print(u, v, i)).join('\n');

// prettier-ignore
const PRINTOUTS = {
  'two rows of three numbers': ['1,2,3\n2,3,4', '1~2 2~3 3~4'],
  'two rows of three numbers, a triangle': ['0 1 2\n1 2 0', '0~1 0~2 1~2'],
  'two rows of three names': ['Ana,Bor,Cene\nBor,Cene,Dora', 'Ana~Bor Bor~Cene Cene~Dora'],
  'two rows of four numbers': ['1,2,3,4\n2,3,4,5', '1~2 2~3 3~4 4~5'],
  'two rows of a star': ['1,2,3\n4,4,4', '1~4 2~4 3~4'],
  'two rows with an error': ['1,2,#DIV/0!,4\n2,3,4,5', '1~2 2~3 4~5'],
  'two rows with an error first': ['#DIV/0!,2,3,4,1\n2,3,4,5,5', '1~5 2~3 3~4 4~5'],
  'two long rows with an error': ['1,2,3,4,5,6\n2,3,#DIV/0!,5,6,1', '1~2 1~6 2~3 4~5 5~6'],
  'an error among edges': ['source,target\n1,2\n#REF!,3\n2,3', '1~2 2~3'],
  'padding in front': [each(NAMES, (u, v) => `;;${u},${v}`), NAMED],
  'padding on both sides': [each(NAMES, (u, v) => `,,${u};${v},`), NAMED],
  'padding before numbers': [each(NUMBERS, (u, v) => `;;${u} ${v}`), NUMBERED],
  'Gephi rows with a constant last': ['Ana;Bor;Dora;Eva;x\nBor;Cene;Eva;x\nCene;Dora;x', NAMED],
  'Gephi rows with a constant column': ['Ana;Bor;Dora;Eva;2024\nBor;Cene;Eva;;2024\nCene;Dora;;;2024', NAMED],
  'Gephi rows with a constant first': ['class;Ana;Bor;Dora;Eva\nclass;Bor;Cene;Eva\nclass;Cene;Dora', NAMED],
  'Gephi rows under a word': ['Friends\nAna;Bor;Dora;Eva\nBor;Cene;Eva\nCene;Dora', NAMED],
  'Gephi rows under a padded word': ['Razred;;;\nAna;Bor;Dora;Eva\nBor;Cene;Eva;\nCene;Dora;;', NAMED],
  'a name among friends': ['Friend 1,Name,Friend 2,Friend 3\nBor,Ana,Dora,Eva\nCene,Bor,Eva,\nDora,Cene,,', NAMED],
  'a name after friends': ['Friend 1,Friend 2,Friend 3,Name\nBor,Dora,Eva,Ana\nAna,Cene,Eva,Bor\nBor,Dora,,Cene\nAna,Cene,,Dora\nAna,Bor,,Eva', NAMED],
  'Google Forms': ['Timestamp,Your name,Friend 1,Friend 2,Friend 3\n3/4/2024 10:01:22,Ana,Bor,Dora,Eva\n3/4/2024 10:02:10,Bor,Cene,Eva,\n3/4/2024 10:04:51,Cene,Dora,,', NAMED],
  'a class list': ['No,Name,Age,Friend 1,Friend 2,Friend 3\n1,Ana,12,Bor,Dora,Eva\n2,Bor,11,Cene,Eva,\n3,Cene,12,Dora,,', NAMED],
  'a form with a second answer': ['Time,Name,First choice,Second choice,Third choice\n10:01,Ana,Bor,Dora,Eva\n10:02,Bor,Cene,Eva,\n10:04,Cene,Dora,,\n10:05,Ana,Bor,Dora,Eva', NAMED],
  'numbered students': ['Date,Student,Friend 1,Friend 2,Friend 3\n2024-01-02,1,2,4,5\n2024-01-02,2,3,5,\n2024-01-03,3,4,,', NUMBERED],
  'tags beside named ends': ['from,to,tag1,tag2\na,b,c,x\nb,c,a,\nc,d,z,q', 'a~b b~c c~d'],
  'a star with two details': ['0 1 2 3\n0 2 3 1\n0 3 1 2', '0~1 0~2 0~3'],
  'Gephi rows with a title and a lone vertex': ['Friends\nAna;Bor;Dora;Eva\nBor;Cene;Eva\nCene;Dora\nZala', `${NAMED} Zala`],
  'a last word': [`${each(NUMBERS, (u, v) => `${u} ${v}`)}\nDone.`, NUMBERED],
  'ids beside names': ['1,2,Ana,Bor\n2,3,Bor,Eva\n3,4,Eva,Jan', '1~2 2~3 3~4'],
  'names like a header': ['Team A,Team B\nTeam C,Team D\nTeam C,Team E', 'Team A~Team B Team C~Team D Team C~Team E'],
  'a tibble': [`# A tibble: 6 × 3\n  from  to    weight\n  <chr> <chr>  <dbl>\n${each(NAMES, (u, v, i) => `${i + 1} ${u}   ${v}      ${i}.5`)}`, NAMED],
  'a data.table': [`     from     to\n   <char> <char>\n${each(NAMES, (u, v, i) => `${i + 1}:    ${u}    ${v}`)}`, NAMED],
  'an R matrix of names': [`     [,1]   [,2]\n${each(NAMES, (u, v, i) => `[${i + 1},] "${u}"  "${v}"`)}`, NAMED],
  'an R matrix of numbers': [`     [,1] [,2]\n${each(NUMBERS, (u, v, i) => `[${i + 1},]    ${u}    ${v}`)}`, NUMBERED],
  'polars': [`shape: (6, 2)\n┌──────┬──────┐\n│ src  ┆ dst  │\n│ ---  ┆ ---  │\n│ str  ┆ str  │\n╞══════╪══════╡\n${each(NAMES, (u, v) => `│ ${u}  ┆ ${v}  │`)}\n└──────┴──────┘`, NAMED],
  'DuckDB': [`┌─────────┬─────────┐\n│   src   │   dst   │\n│ varchar │ varchar │\n├─────────┼─────────┤\n${each(NAMES, (u, v) => `│ ${u}     │ ${v}     │`)}\n└─────────┴─────────┘`, NAMED],
  'MySQL': [`mysql> select * from knows;\n+----+------+------+\n| id | a    | b    |\n+----+------+------+\n${each(NAMES, (u, v, i) => `|  ${i + 1} | ${u} | ${v} |`)}\n+----+------+------+\n6 rows in set (0.00 sec)`, NAMED],
  'sqlcmd': [`src   dst\n----- -----\n${each(NAMES, (u, v) => `${u}   ${v}`)}\n\n(6 rows affected)`, NAMED],
  'Stata': [`     +--------------+\n     |  ego   alter |\n     |--------------|\n${each(NAMES, (u, v, i) => `  ${i + 1}. |  ${u}   ${v} |`)}\n     +--------------+`, NAMED],
  'PowerShell': [`#TYPE System.Management.Automation.PSCustomObject\n"From","To"\n${each(NAMES, (u, v) => `"${u}","${v}"`)}`, NAMED],
  Neo4j: [`a.name,type(r),b.name\n${each(NAMES, (u, v) => `"${u}",KNOWS,"${v}"`)}`, NAMED],
  'Julia': [`6×2 DataFrame\n Row │ src     dst\n     │ String  String\n─────┼────────────────\n${each(NAMES, (u, v, i) => `   ${i + 1} │ ${u}     ${v}`)}`, NAMED],
  "Julia's edges": [each(NUMBERS, (u, v) => `Edge ${u} => ${v}`), NUMBERED],
  'Octave': [`# Created by Octave 8.4.0\n# name: E\n# type: matrix\n# rows: 6\n# columns: 2\n${each(NUMBERS, (u, v) => ` ${u} ${v}`)}\n\n`, NUMBERED],
  'MATLAB': [`E =\n\n${each(NUMBERS, (u, v) => `     ${u}     ${v}`)}\n\n>> `, NUMBERED],
  'STRING': [`protein1 protein2 combined_score\n${each(NAMES, (u, v, i) => `${u} ${v} ${400 + i}`)}`, NAMED],
  "Gephi's edge table": [`Source,Target,Type,Id,Label,timeset,Weight\n${each(NUMBERS, (u, v, i) => `${u},${v},Undirected,${i},,,1`)}`, NUMBERED],
  'a pandas Series': ['Ana    [Bor, Dora, Eva]\nBor         [Cene, Eva]\nCene             [Dora]\nName: to, dtype: object', NAMED],
  'pandas counts': [`source  target\n${each(NAMES, (u, v) => `${u}     ${v}     1`)}\nName: count, dtype: int64`, NAMED],
  'pandas groups': ['source  target\nAna     Bor       1\n        Dora      1\n        Eva       2\nBor     Cene      1\n        Eva       1\nCene    Dora      3\ndtype: int64', NAMED],
  'a C program': ['Vertex 1: 2 4 5\nVertex 2: 1 3 5\nVertex 3: 2 4\nVertex 4: 1 3\nVertex 5: 1 2', NUMBERED],
  'a Java program': [each(NUMBERS, (u, v, i) => `Edge ${i + 1}: ${u} - ${v}`), NUMBERED],
  'uniq -c': [each(NAMES, (u, v, i) => `      ${1 + (i % 3)} ${u} ${v}`), NAMED],
  'a bullet list': [each(NAMES, (u, v) => `- ${u} - ${v}`), NAMED],
  'an org table': [`| from | to |\n|------+----|\n${each(NAMES, (u, v) => `| ${u} | ${v} |`)}`, NAMED],
  'a Jira table': [`||from||to||\n${each(NAMES, (u, v) => `|${u}|${v}|`)}`, NAMED],
  'a report with a footer': [`from,to\n${each(NAMES, (u, v) => `${u},${v}`)}\n\nExported on 4 March 2024,`, NAMED],
};

/** These are, letter for letter, also another graph. */
const UNCLEAR = /^(two |an error|Gephi rows|pandas groups)/;

test.each(Object.keys(PRINTOUTS))('%s', async (name) => {
  const [text, expected] = PRINTOUTS[name];
  const { asked, graphs } = await outcome(text);
  expect(graphs).toContain(expected);
  expect(asked).toBe(UNCLEAR.test(name));
});

test.each([
  ['user,item\n1,2\n2,3\n1,3', 'Are user 2 and item 2 the same vertex?'],
  ['from,to\na,b\nb,NA', 'Is "NA" in line 3 a missing value, or a vertex?'],
  [
    'player1,player2,referee\nAna,Bor,Eva\nBor,Eva,Ana\nEva,Jan,Bor\nAna,Eva,Jan',
    'whether each row is an edge',
  ],
  ['+ 2/2 edges from 3f1a2b4 (vertex names):\n[1] a--b b--c', "igraph's summary"],
  ['IGRAPH UN-- 3 2 --\n+ attr: name (v)\n+ edges (vertex names):\na--b, b--c', "igraph's summary"],
])('%j stops with %j', async (text, message) => {
  await expect(readGraph(text, { limits })).rejects.toThrow(message);
});

test('the header and the row numbers of a table are accounted for', async () => {
  const { headerNote, warnings } = await readGraph('"from" "to"\n"1" "a" "b"\n"2" "b" "c"', { limits });
  expect(headerNote).toBe('Line 1 was read as column names.');
  expect(warnings).toEqual(['The row numbers were ignored.']);
});
