// The Wall and Door tools. A stroke changes the graph as it goes, so that the verdict follows, and is one undo step.
import type { Diagram, Point } from '../../../graph/diagram';
import {
  buildWalls,
  cellAt,
  cellsBeside,
  cellsBetween,
  floorOf,
  indexIn,
  openDoors,
} from '../../../graph/maps/floor';
import { currentDocument } from '../../../state/workspace/current';
import { edit } from '../../canvas/editing';
import type { Gestures } from '../../canvas/pointer';

type Paint = (diagram: Diagram, cells: readonly Point[]) => Diagram;

let strokes = 0;

/** `byKey` gives the cells that Enter paints, from the tile under the cursor. */
function brush(paint: Paint, byKey: (cell: Point) => Point[]): Gestures {
  return {
    tap({ point, vertex }) {
      const isKey = vertex !== null && point === currentDocument().positions[vertex];
      edit((diagram) => paint(diagram, isKey ? byKey(cellAt(point)) : [cellAt(point)]));
    },
    drag({ point }) {
      const floor = floorOf(currentDocument());
      let last = cellAt(point);
      if (!floor || indexIn(floor, last) < 0) return null;
      const stroke = `stroke ${++strokes}`;
      const move = (to: Point): void => {
        const cells = cellsBetween(last, (last = cellAt(to)));
        edit((diagram) => paint(diagram, cells), stroke);
      };
      return { move, end: (hit) => hit && move(hit.point) };
    },
  };
}

export const WALL = brush(buildWalls, (cell) => [cell]);
export const DOOR = brush(openDoors, cellsBeside);
