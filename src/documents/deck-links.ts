// Decks and hand-ins as the payloads of links.
import type { Limits } from '../graph/limits';
import { restoreDeck, storedDeck, type Deck } from './deck';
import { restoreHandIn, storedHandIn, type HandIn } from './hand-in';
import { openPayload, sealPayload } from './payload';
import { packDocument, unpackDocument } from './share';

export const encodeDeck = (deck: Deck): string => sealPayload(storedDeck(deck, packDocument), 'deck');

export const decodeDeck = (payload: string, limits: Limits): Deck =>
  restoreDeck(openPayload(payload, 'deck'), (document) => unpackDocument(document, limits, 'deck'));

export const encodeHandIn = (handIn: HandIn): string => sealPayload(storedHandIn(handIn), 'hand-in');
export const decodeHandIn = (payload: string): HandIn => restoreHandIn(openPayload(payload, 'hand-in'));
