// What the commands in the action table need to know of the main canvas.
import { create } from 'zustand';
import type { Marks } from '../../visibility/marks';
import { Camera } from '../canvas/camera';

export const stageCamera = new Camera();

interface Stage {
  /** The vertex under the keyboard cursor, while the canvas has the focus. */
  readonly cursor: number | null;
  /** The vertex that was added last. The keyboard cursor goes to it. */
  readonly newest?: number;
  /** The marks last shown, for a figure export. */
  readonly marks: Marks | null;
}

export const useStage = create<Stage>(() => ({ cursor: null, marks: null }));
