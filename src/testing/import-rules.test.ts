import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src/formats/dot.ts', "export type { Lesson } from '../lessons/lesson';", ['layers']],
  ['src/cli/count.ts', "await import('../state/app/screen');", ['layers']],
  ['src/ui/views/learn/Learn.tsx', "import '../explore/Toolbar';", ['views']],
  ['src/ui/charts/SeriesChart.tsx', "import '../views/explore/Toolbar';", ['views']],
  ['src/graph/graph.ts', "export type { Diagram } from './diagram';", ['circles']],
  ['src/ui/views/learn/Learn.tsx', "import '../../verdict/analysis';", []],
])('the linter on %s with %s', async (filePath, code, rules) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules.map((name) => `imports/${name}`));
});
