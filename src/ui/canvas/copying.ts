// Copy, cut, paste and duplicate. A selection travels as the text of a document, so any tab can take it.
import { serialiseDocument } from '../../documents/document';
import { createDocument } from '../../documents/graph-document';
import { pieceOf, type Diagram } from '../../graph/diagram';
import { vertexCount } from '../../graph/wording';
import { notify, notifyUntilEdit, reportError } from '../../state/app/notices';
import { attempt } from '../../state/app/tab-memory';
import { currentDocument } from '../../state/workspace/current';
import { addToDiagram } from '../../state/workspace/editing';
import { COPIED, pasteText } from '../../state/workspace/opening';
import { copyAtOnce, copyText } from '../controls/clipboard';
import { allowsMoving, deleteSelection, targetPiece } from './editing';

/** A page may not always read the clipboard, so the last copy is also left here for all tabs, unless it is large. */
const SPARE = { key: 'sightline-copied', mostLength: 200_000 };
let large: string | undefined;

const selectedPiece = (): Diagram =>
  pieceOf(
    currentDocument(),
    targetPiece().toSorted((a, b) => a - b),
  );

function copy(piece: Diagram): void {
  const text = serialiseDocument(createDocument(COPIED, piece));
  attempt(() => localStorage.removeItem(SPARE.key));
  const isLeft =
    text.length <= SPARE.mostLength && attempt(() => (localStorage.setItem(SPARE.key, text), true));
  large = isLeft ? undefined : text;
  if (!copyAtOnce(text)) void copyText(text);
}

export function copySelection(): void {
  const piece = selectedPiece();
  copy(piece);
  notifyUntilEdit(`Copied ${vertexCount(piece.graph.n)}.`);
}

export function cutSelection(): void {
  copy(selectedPiece());
  deleteSelection();
}

export function duplicateSelection(): void {
  try {
    if (allowsMoving()) addToDiagram(selectedPiece());
  } catch (error) {
    reportError(error);
  }
}

/** For the button. The key brings the clipboard's text along. */
export async function paste(): Promise<void> {
  const held = await navigator.clipboard?.readText?.().catch(() => '');
  const text = held || attempt(() => localStorage.getItem(SPARE.key)) || large;
  if (text) await pasteText(text);
  else notify('There is nothing to paste. Copy some vertices first, or paste a graph’s text into Open.');
}
