import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { chosenLabels } from '../../../documents/edits';
import { writeEdgeText, type BadLine } from '../../../formats/cells/edge-text';
import type { Diagram } from '../../../graph/diagram';
import { messageOf } from '../../../graph/errors';
import { sameGraph } from '../../../graph/graph';
import { currentDocument, useDocument } from '../../../state/workspace/current';
import { editDiagram } from '../../../state/workspace/editing';
import { closeReport, useOpening } from '../../../state/workspace/opening';
import { askPool } from '../../../workers/pool';
import { Button } from '../../controls/Button';
import { Problem } from '../../controls/fields';
import { takeIn } from '../../shell/intake';

const TYPING_PAUSE_MS = 150;

/** The text as typed. It gives way as soon as the graph that it stands for is changed from elsewhere. */
interface Draft extends Pick<Diagram, 'graph' | 'labels'> {
  readonly text: string;
  readonly problem?: Partial<BadLine>;
}

/** Whether it is still the same drawing, and not a new graph that was pasted over it. */
function keepsPlaces(before: Diagram, { positions }: Diagram): boolean {
  const places = new Set(before.positions.map(({ x, y }) => `${x} ${y}`));
  return 2 * positions.filter(({ x, y }) => places.has(`${x} ${y}`)).length > positions.length;
}

/** The graph as an edge list, in step with the canvas both ways. */
export default function EdgeText(): ReactElement {
  const { graph, labels } = useDocument();
  const written = useMemo(() => writeEdgeText({ graph, labels }), [graph, labels]);
  const [typed, setDraft] = useState<Draft>();
  const [scroll, setScroll] = useState(0);
  const draft = typed?.graph === graph && typed.labels === labels ? typed : undefined;
  const latest = useRef({ text: '', timer: 0, visit: 0, origin: currentDocument() });
  useEffect(() => () => clearTimeout(latest.current.timer), []);

  const apply = async (text: string): Promise<void> => {
    const before = currentDocument();
    // A vertex that was cut and is pasted back gets its place, and its choice, from when the typing began.
    const { origin } = latest.current;
    const places = {
      labels: [...origin.labels, ...before.labels],
      positions: [...origin.positions, ...before.positions],
    };
    const answer = await askPool<Diagram | BadLine>((api) => api.retype(places, text)).catch(
      (error: unknown) => ({ message: messageOf(error) }),
    );
    if (latest.current.text !== text || currentDocument().graph !== before.graph) return;
    const unchanged =
      'graph' in answer &&
      sameGraph(answer.graph, before.graph) &&
      answer.labels.every((label, v) => label === before.labels[v]);
    if ('graph' in answer && !unchanged)
      editDiagram(({ ground }) => ({ ...answer, ground: keepsPlaces(before, answer) ? ground : undefined }), {
        gesture: `typing ${latest.current.visit}`,
        alsoChosen: chosenLabels(origin),
        refit: answer.graph.n !== before.graph.n,
      });
    const now = currentDocument();
    setDraft({ text, graph: now.graph, labels: now.labels, problem: 'graph' in answer ? undefined : answer });
  };

  const onType = (text: string): void => {
    // A note on the text as it was would offer to bring that back.
    if (draft && useOpening.getState().report?.source === draft.text) closeReport();
    setDraft({ text, graph, labels, problem: draft?.problem });
    clearTimeout(latest.current.timer);
    latest.current.text = text;
    latest.current.timer = window.setTimeout(() => void apply(text), TYPING_PAUSE_MS);
  };

  const { line, message, isList } = draft?.problem ?? {};
  return (
    <div className="stack">
      <div className="edge-text">
        {line !== undefined && <i style={{ top: `calc(${line - 1} * 1lh - ${scroll}px)` }} />}
        <textarea
          aria-label="Edge list"
          aria-invalid={!!message}
          placeholder={'a b\nb c'}
          wrap="off"
          spellCheck={false}
          autoCapitalize="none"
          value={draft?.text ?? written}
          onChange={(event) => onType(event.target.value)}
          onFocus={() => {
            latest.current.visit++;
            latest.current.origin = currentDocument();
          }}
          onScroll={(event) => setScroll(event.currentTarget.scrollTop)}
        />
      </div>
      {message ? (
        <Problem>
          {line !== undefined && `Line ${line}: `}
          {message} The graph is unchanged.
        </Problem>
      ) : (
        <p className="hint">One edge a line, as “a b”. A name alone is a vertex.</p>
      )}
      {draft && isList && (
        <Button once onClick={() => void takeIn(draft.text)}>
          Open the list as a new graph
        </Button>
      )}
    </div>
  );
}
