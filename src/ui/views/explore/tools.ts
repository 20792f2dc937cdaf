// What a tap and a drag do with each tool.
import { toggled } from '../../../documents/edits';
import { boundingBox, type Point } from '../../../graph/diagram';
import { inTourOrder } from '../../../graph/drawing/arranging';
import { addEdge, moveVertices, removeEdge, removeVertices } from '../../../graph/edits';
import { verticesOf, type Graph, type Pair } from '../../../graph/graph';
import { currentDocument } from '../../../state/workspace/current';
import { checkpoint, chooseSet } from '../../../state/workspace/editing';
import { focusOn, hover, useFocus, type Tool } from '../../../state/workspace/focus';
import { stopSolving, useSolving } from '../../../state/workspace/solving';
import { tryEdge } from '../../../state/workspace/what-if';
import { foresee } from '../../../workers/pool';
import { addVertexAt, edit, placed, select, startNaming } from '../../canvas/editing';
import type { Hit } from '../../canvas/hits';
import type { Sketch } from '../../canvas/Overlay';
import type { Drag, Gestures } from '../../canvas/pointer';
import { DOOR, WALL } from './painting';
import { keepName } from './typed-name';

/** What a drag shows before it is let go. Nothing is recorded until then, so one drag is one undo step. */
export interface Preview {
  readonly sketch?: Sketch;
  readonly positions?: readonly Point[];
}

type Show = (preview: Preview) => void;

/** The first tap anchors a vertex, and the second completes the pair. */
function tapPair(vertex: number, complete: (pair: Pair) => void): void {
  const { anchor, pair } = useFocus.now();
  focusOn({
    anchor: anchor === null ? vertex : null,
    pair: useFocus.now().tool === 'draw' ? pair : null,
  });
  if (anchor !== null && anchor !== vertex) complete([anchor, vertex]);
}

function sketching(
  show: Show,
  shape: Sketch['shape'],
  from: Point,
  finish: (hit: Hit) => void,
  over?: (vertex: number | null) => void,
): Drag {
  return {
    move(to, vertex) {
      show({ sketch: { shape, from, to } });
      over?.(vertex);
    },
    end(hit) {
      show({});
      over?.(null);
      if (hit) finish(hit);
    },
  };
}

function moving(show: Show, grabbed: number, from: Point): Drag {
  const { selected } = useFocus.now();
  const vertices = selected.includes(grabbed) ? selected : [grabbed];
  const origin = currentDocument().positions[grabbed];
  const shiftTo = (point: Point): Point => {
    const { x, y } = placed({ x: origin.x + point.x - from.x, y: origin.y + point.y - from.y });
    return { x: x - origin.x, y: y - origin.y };
  };
  return {
    move: (point) => show({ positions: moveVertices(currentDocument(), vertices, shiftTo(point)).positions }),
    end(hit) {
      show({});
      if (hit) edit((diagram) => moveVertices(diagram, vertices, shiftTo(hit.point)));
    },
  };
}

function rename({ vertex }: Hit): void {
  if (vertex !== null) startNaming(vertex);
}

/** While a name is being typed, a tap keeps it, and goes on to another vertex or ends the naming, whatever the tool. */
export const NAMING: Gestures = {
  tap(hit) {
    if (!keepName()) return;
    if (hit.vertex === null) focusOn();
    else rename(hit);
  },
};

function verticesWithin(a: Point, b: Point): number[] {
  const { graph, positions } = currentDocument();
  const { left, top, right, bottom } = boundingBox([a, b]);
  const within = verticesOf(graph).filter((v) => {
    const { x, y } = positions[v];
    return x >= left && x <= right && y >= top && y <= bottom;
  });
  return inTourOrder(within, positions);
}

export function gesturesOf(tool: Tool, show: Show): Gestures {
  const join = (pair: Pair): void => edit((diagram) => addEdge(diagram, pair));
  /** Takes back an edge that was made by one of the last two clicks, as long as nothing else has changed. */
  let recent: { readonly graph: Graph; clicks: number; takeBack(): void } | null = null;
  const joinByClick = (pair: Pair): void => {
    const takeBack = checkpoint();
    join(pair);
    recent = { graph: currentDocument().graph, clicks: 1, takeBack };
  };

  const explain = (pair: Pair | null): void => focusOn({ pair });
  const tools: Record<Tool, Gestures> = {
    pick: {
      aim(vertex) {
        const { graph, set, variant } = currentDocument();
        foresee(graph, toggled(set, vertex), variant);
      },
      tap({ vertex, arc }) {
        if (vertex === null) explain(arc);
        else if (useSolving.now().solving?.running) stopSolving();
        else if (useFocus.now().exhibit) focusOn();
        else chooseSet(toggled(currentDocument().set, vertex));
      },
    },
    sight: { tap: ({ vertex, arc }) => (vertex === null ? explain(arc) : tapPair(vertex, explain)) },
    move: {
      tap({ vertex, edge }, extend) {
        // The order of the clicks is the order of a path or a cycle.
        const kept = extend ? useFocus.now().selected : [];
        if (vertex === null) select([], edge);
        else select(kept.includes(vertex) ? kept.filter((v) => v !== vertex) : [...kept, vertex]);
      },
      doubleClick: rename,
      drag({ vertex, point }, extend) {
        if (vertex !== null) return moving(show, vertex, point);
        const kept = extend ? useFocus.now().selected : [];
        return sketching(show, 'box', point, (hit) =>
          select([...new Set([...kept, ...verticesWithin(point, hit.point)])]),
        );
      },
    },
    draw: {
      doubleClick(hit) {
        if (recent && recent.clicks <= 2 && recent.graph === currentDocument().graph) recent.takeBack();
        rename(hit);
      },
      tap({ vertex, edge, nearMiss, point }) {
        if (recent) recent.clicks++;
        const { anchor, selectedEdge } = useFocus.now();
        if (vertex !== null) tapPair(vertex, joinByClick);
        else if (edge || anchor !== null || selectedEdge) focusOn({ selectedEdge: edge });
        else if (!nearMiss) addVertexAt(point);
      },
      drag({ vertex }) {
        if (vertex === null) return null;
        return sketching(
          show,
          'line',
          currentDocument().positions[vertex],
          (hit) => {
            if (hit.vertex !== null) join([vertex, hit.vertex]);
            else if (!hit.nearMiss && !hit.edge) addVertexAt(hit.point, [vertex]);
          },
          (other) => tryEdge(other === null ? null : [vertex, other]),
        );
      },
    },
    wall: WALL,
    door: DOOR,
    erase: {
      tap({ vertex, edge }) {
        if (vertex !== null) edit((diagram) => removeVertices(diagram, [vertex]));
        else if (edge) edit((diagram) => removeEdge(diagram, edge));
      },
    },
  };
  return { ...tools[tool], hover };
}
