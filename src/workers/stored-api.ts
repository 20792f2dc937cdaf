// Reading, writing and marking our own things, which can be far larger than any one graph. All of it loads on use.
import type { Contents } from '../documents/backup';
import type { Deck, Exercise } from '../documents/deck';
import type { Answer, HandIn } from '../documents/hand-in';
import type { Found } from '../documents/pile';
import { messageOf } from '../graph/errors';
import { checkFileSize, OWN_LIMITS as limits } from '../graph/limits';
import type { Key } from '../lessons/answer-key';
import { bytesOf } from './file-bytes';

const MOST_PILE_BYTES = 200_000_000;

async function textOf(source: File | string): Promise<string> {
  if (typeof source === 'string') return source;
  checkFileSize(limits, source.size);
  return new TextDecoder().decode(await bytesOf(source));
}

export const storedApi = {
  encodeDeck: async (deck: Deck) => (await import('../documents/deck-links')).encodeDeck(deck),
  decodeDeck: async (payload: string) =>
    (await import('../documents/deck-links')).decodeDeck(payload, limits),
  encodeHandIn: async (handIn: HandIn) => (await import('../documents/deck-links')).encodeHandIn(handIn),
  readDeck: async (source: File | string) =>
    (await import('../documents/deck')).parseDeck(await textOf(source), limits),
  readVersions: async (text: string) => (await import('../documents/versions')).parseVersions(text, limits),
  readExperiment: async (text: string) =>
    (await import('../experiments/stored')).parseExperiment(text, limits),
  writeBackup: async (contents: Contents) => (await import('../documents/backup')).serialiseBackup(contents),
  readBackup: async (file: File) =>
    (await import('../documents/backup')).parseBackup(await textOf(file), limits),

  async findHandIns(source: File | string): Promise<Found[]> {
    const { findInFile, findInText } = await import('../documents/hand-in-pile');
    if (typeof source === 'string') return findInText('Pasted text', source);
    try {
      checkFileSize({ ...limits, fileBytes: MOST_PILE_BYTES }, source.size);
      return findInFile(source.name, await bytesOf(source));
    } catch (error) {
      return [{ source: source.name, fault: messageOf(error) }];
    }
  },

  markAnswer: async (exercise: Exercise, answer: Answer, key: Key) =>
    (await import('../lessons/marking')).markAnswer(exercise, answer, key),
};
