import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { renameVertex } from '../graph/edits';
import { drawFamily } from '../graph/families/registry';
import { BROWSER_LIMITS as limits } from '../graph/limits';
import { parseDeck, serialiseDeck } from './deck';
import { decodeDeck, encodeDeck } from './deck-links';
import { parseDocument, serialiseDocument } from './document';
import { readGraph } from './files';
import { createDocument } from './graph-document';
import { decodeShare, encodeShare } from './share';

const fixture = (name) => readFileSync(`fixtures/${name}`, 'utf8');
const MAPS = {
  floor: createDocument('Rooms', renameVertex(drawFamily('rooms:1,2,2', limits), 3, 'desk')),
  streets: createDocument('Village', await readGraph(fixture('maps/village.osm'), { limits })),
};

test.each(Object.entries(MAPS))('a map of %s survives a file, a link and a deck', (kind, document) => {
  expect(document.ground.kind).toBe(kind);
  expect(parseDocument(fixture(`documents/version-3.${kind}.sightline.json`), limits)).toEqual(document);
  expect(decodeShare(fixture(`documents/version-3.${kind}.share.txt`).trim(), limits)).toEqual(document);
  expect(parseDocument(serialiseDocument(document), limits)).toEqual(document);
  expect(decodeShare(encodeShare(document), limits)).toEqual(document);
  const deck = parseDeck(fixture('documents/version-1.deck.json'), limits);
  const scene = {
    ...deck.scenes[0],
    pair: undefined,
    groups: undefined,
    parents: undefined,
    task: undefined,
    document,
  };
  const own = { ...deck, scenes: [scene] };
  expect(parseDeck(serialiseDeck(own), limits).scenes[0].document).toEqual(document);
  expect(decodeDeck(encodeDeck(own), limits).scenes[0].document).toEqual(document);
});

test('a floor plan near the limit fits a link', () => {
  const document = createDocument('Rooms', drawFamily('rooms:23,24,4', limits));
  expect(decodeShare(encodeShare(document), limits).labels).toEqual(document.labels);
  expect(document.graph.n).toBeGreaterThan(9500);
});

test.each([
  ['floor', '"columns":7', '"columns":4000000'],
  ['streets', '"courses":[[', '"courses":[[1,'],
])('a damaged ground of %s is refused', (kind, before, after) =>
  expect(() => parseDocument(serialiseDocument(MAPS[kind]).replace(before, after), limits)).toThrow(
    /damaged: .ground/,
  ),
);
