/** A program whose body starts on line 2. */
export const search = (body) => `export default function search({ graph, set, random }) {\n${body}\n}\n`;

/** The programs of four students who do not do well. */
export const STRUGGLERS = {
  Weak: search('set.add(0);\nset.add(1);'),
  Typo: search('set.add(0);\nfor (const v of graph.vertices {}'),
  Loop: search('while (true) {}'),
  Hog: search('const all = [];\nwhile (true) all.push(new Array(1e6).fill(0));'),
};
