import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { InputError } from '../graph/errors';
import { BROWSER_LIMITS as limits } from '../graph/limits';
import { parseBackup, serialiseBackup } from './backup';
import { parseDocument } from './document';

const FIXTURE = readFileSync('fixtures/documents/version-1.backup.json', 'utf8');
const DOCUMENT = readFileSync('fixtures/documents/version-1.sightline.json', 'utf8');
const changed = (fields) => JSON.stringify({ ...JSON.parse(FIXTURE), ...fields });

test('a backup of version 1 opens whole, and is written as it was', () => {
  const { contents, faults } = parseBackup(FIXTURE, limits);
  expect(faults).toEqual([]);
  expect(contents.graph[0]).toEqual({ savedAt: 1_780_000_000_000, disposable: false, text: DOCUMENT });
  expect(parseDocument(contents.graph[1].text, limits).family).toBe('path:3');
  expect(contents.lesson).toEqual([{ text: 'trees' }]);
  expect(serialiseBackup(contents)).toBe(FIXTURE);
});

test('an empty library has a backup too', () => {
  const contents = { graph: [], deck: [], 'received-deck': [], answers: [], lesson: [] };
  expect(parseBackup(serialiseBackup(contents), limits)).toEqual({ contents, faults: [] });
});

test('an item that cannot be opened is named, and the others are kept', () => {
  const items = [
    null,
    { kind: 'graph', text: DOCUMENT.slice(0, 50) },
    { kind: 'constructor', text: '' },
    { kind: 'lesson', text: 'a b' },
    { kind: 'graph', text: DOCUMENT },
  ];
  const { contents, faults } = parseBackup(changed({ items }), limits);
  expect(contents).toEqual({
    graph: [{ text: DOCUMENT }],
    deck: [],
    'received-deck': [],
    answers: [],
    lesson: [],
  });
  expect(faults).toEqual(
    [
      /^Item 1: It is damaged/,
      /^Item 2: The document is damaged/,
      /^Item 3: .*not know/,
      /^Item 4: .*lesson/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test.each([
  ['a graph', DOCUMENT, /not a backup/],
  ['an empty file', '', /not a backup/],
  ['a cut backup', FIXTURE.slice(0, 200), /backup is damaged/],
  ['a later version', changed({ version: 2 }), /newer Sightline \(version 2/],
  ['version 0', changed({ version: 0 }), /no version 0/],
  ['a backup without items', changed({ items: undefined }), /items is missing/],
])('%s is refused with its cause', (_, text, cause) => {
  expect(() => parseBackup(text, limits)).toThrow(InputError);
  expect(() => parseBackup(text, limits)).toThrow(cause);
});

test('any list of items is read, each as an item or a fault', () => {
  const item = fc.record({
    kind: fc.constantFrom('graph', 'lesson'),
    text: fc.string(),
    savedAt: fc.jsonValue(),
  });
  fc.assert(
    fc.property(fc.array(fc.oneof(item, fc.jsonValue())), (items) => {
      const { contents, faults } = parseBackup(changed({ items }), limits);
      expect(Object.values(contents).flat().length + faults.length).toBe(items.length);
    }),
  );
});
