// Decks, exercises and hand-ins. All of it loads on use.
import type { Deck, Exercise } from '../documents/deck';
import type { Answer, HandIn } from '../documents/hand-in';
import type { Found } from '../documents/hand-in-pile';
import { messageOf } from '../graph/errors';
import { BROWSER_LIMITS as limits, checkFileSize } from '../graph/limits';
import type { Key } from '../lessons/answer-key';
import type { Mark } from '../lessons/marking';
import { bytesOf } from './file-bytes';

const MOST_PILE_BYTES = 200_000_000;

export const deckApi = {
  encodeDeck: async (deck: Deck) => (await import('../documents/deck-links')).encodeDeck(deck),
  decodeDeck: async (payload: string) =>
    (await import('../documents/deck-links')).decodeDeck(payload, limits),
  encodeHandIn: async (handIn: HandIn) => (await import('../documents/deck-links')).encodeHandIn(handIn),

  async readDeck(source: File | string): Promise<Deck> {
    if (typeof source !== 'string') checkFileSize(limits, source.size);
    const text = typeof source === 'string' ? source : new TextDecoder().decode(await bytesOf(source));
    return (await import('../documents/deck')).parseDeck(text, limits);
  },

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

  /** Marks the first of the hand-ins, for about that long. */
  async markHandIns(
    deck: Deck,
    keys: readonly Key[],
    handIns: readonly HandIn[],
    ms: number,
  ): Promise<Mark[][]> {
    const { markHandIn } = await import('../lessons/marking');
    const pauseAt = performance.now() + ms;
    const marks: Mark[][] = [];
    for (const handIn of handIns)
      if (marks.push(markHandIn(deck, keys, handIn)) && performance.now() > pauseAt) break;
    return marks;
  },
};
