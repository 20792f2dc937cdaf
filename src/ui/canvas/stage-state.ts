// What the commands in the action table need to know of the main canvas.
import { useEffect } from 'react';
import { create } from 'zustand';
import type { GraphDocument } from '../../documents/graph-document';
import type { LegendWords } from '../../picture/legend';
import type { Marks } from '../../visibility/marks';
import { Camera } from './camera';

export const stageCamera = new Camera();

interface Stage {
  /** The vertex under the keyboard cursor, while the canvas has the focus. */
  readonly cursor: number | null;
  /** The vertex that was added last. The keyboard cursor goes to it. */
  readonly newest?: { readonly vertex: number };
  /** What a canvas is showing, for Export. A lesson brings a document of its own. */
  readonly figure?: { readonly marks: Marks; readonly document?: GraphDocument };
  /** What its legend calls those marks. */
  readonly words?: LegendWords;
}

export const useStage = create<Stage>(() => ({ cursor: null }));

export function useOnStage(marks: Marks, document?: GraphDocument): void {
  useEffect(() => {
    useStage.setState({ figure: { marks, document } });
    return () => useStage.setState({ figure: undefined });
  }, [marks, document]);
}
