import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { BROWSER, CORE, importRules } from './scripts/import-rules.js';

const ban = (regex, message) => ({ regex, message });
const NO_CYTOSCAPE = ban('^cytoscape', 'Only ui/canvas imports Cytoscape; hand it a picture.');
const NO_NODE = ban('^node:', 'Only cli/ runs on Node.');
const NO_BROWSER = ban('^(react|zustand|comlink|recharts)', 'This folder also runs outside the browser.');
const NO_LAZY = {
  regex: '^react$',
  importNames: ['lazy'],
  message: 'Use lazyPart from ui/controls/lazy-part, which can try again after a failed load.',
};

const NO_RANDOM = {
  object: 'Math',
  property: 'random',
  message: 'All randomness is seeded: use graph/random.',
};

function packageRules(layer, { cytoscape = false } = {}) {
  const patterns = [
    NO_LAZY,
    ...(cytoscape ? [] : [NO_CYTOSCAPE]),
    ...(layer === 'cli' ? [] : [NO_NODE]),
    ...(layer === 'cli' || CORE.includes(layer) ? [NO_BROWSER] : []),
  ];
  return { 'no-restricted-imports': ['error', { patterns }] };
}

const VARIANT_NAME = 'Literal[value=/^(mutual|outer|dual|total|general-position)$/]';
const NO_VARIANT_NAMES = [
  `BinaryExpression[operator=/^[=!]==?$/] > ${VARIANT_NAME}`,
  `SwitchCase > ${VARIANT_NAME}.test`,
  `CallExpression > MemberExpression[property.name=/^(includes|indexOf|some)$/] > ArrayExpression > ${VARIANT_NAME}`,
].map((selector) => ({
  selector,
  message: 'Do not compare the name of a variant: use a property of its record in visibility/variants.',
}));

const GOAL_KIND =
  'MemberExpression[property.name="kind"]:matches([object.name="goal"], [object.property.name="goal"])';
const NO_GOAL_KINDS = [
  `BinaryExpression[right.type="Literal"] > ${GOAL_KIND}`,
  `BinaryExpression[right.type="Literal"] > ChainExpression > ${GOAL_KIND}`,
].map((selector) => ({
  selector,
  message: 'Do not compare the kind of an exercise: use a property of its record in lessons/exercise-kinds.',
}));

// Browser globals that are named like our own things. With one of these, a forgotten import still compiles.
const LOOKALIKES = [
  'reportError',
  'open',
  'close',
  'stop',
  'confirm',
  'focus',
  'name',
  'event',
  'status',
  'origin',
  'length',
  'screen',
  'parent',
  'top',
];

const TESTS = ['**/*.test.ts', 'src/testing/**', 'e2e/**'];

export default defineConfig(
  { ignores: ['dist', 'dist-cli', 'dist-library', 'test-results', 'playwright-report', 'fixtures'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { files: ['**/*.js'], languageOptions: { globals: { process: 'readonly', console: 'readonly' } } },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['src/**/*.{ts,tsx}', 'bench/**/*.ts', 'scripts/*.ts'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': ['error', ...NO_VARIANT_NAMES, ...NO_GOAL_KINDS],
      'no-restricted-properties': ['error', NO_RANDOM],
    },
  },
  {
    files: ['src/**'],
    ignores: TESTS,
    plugins: { imports: importRules },
    rules: {
      'imports/layers': 'error',
      'imports/views': 'error',
      'imports/circles': 'error',
      'no-restricted-globals': ['error', ...LOOKALIKES],
    },
  },
  [...CORE, ...BROWSER, 'cli'].map((layer) => ({
    files: [`src/${layer}/**`],
    ignores: TESTS,
    rules: packageRules(layer),
  })),
  { files: ['src/ui/canvas/**'], ignores: TESTS, rules: packageRules('ui', { cytoscape: true }) },
  {
    files: CORE.map((layer) => `src/${layer}/**`),
    ignores: TESTS,
    rules: {
      'no-restricted-globals': [
        'error',
        ...LOOKALIKES,
        'window',
        'document',
        'navigator',
        'self',
        'process',
        'Buffer',
      ],
    },
  },
  {
    files: ['src/ui/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/ui/**'],
    ignores: ['src/ui/controls/Boundary.tsx'],
    rules: {
      'no-restricted-properties': [
        'error',
        NO_RANDOM,
        {
          property: 'setState',
          allowObjects: ['useStage', 'useChoices', 'useTypedName'],
          message: 'Call an action of state/.',
        },
      ],
    },
  },
);
