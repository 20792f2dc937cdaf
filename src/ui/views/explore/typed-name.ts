// The name that is being typed. It outlives its field, so that no way of leaving the field loses it unnoticed.
import { create } from 'zustand';
import { renameVertex } from '../../../graph/edits';
import { messageOf } from '../../../graph/errors';
import type { Graph } from '../../../graph/graph';
import { notify } from '../../../state/app/notices';
import { currentDocument } from '../../../state/workspace/current';
import { editDiagram } from '../../../state/workspace/editing';

interface TypedName {
  /** The graph that numbers the vertex. */
  readonly graph: Graph;
  readonly vertex: number;
  readonly text: string;
  /** Why it was refused. */
  readonly problem?: string;
}

export const useTypedName = create<{ typed: TypedName | null }>(() => ({ typed: null }));

export function typeName(vertex: number, text: string): void {
  useTypedName.setState({ typed: { graph: currentDocument().graph, vertex, text } });
}

export function discardName(): void {
  useTypedName.setState({ typed: null });
}

/** Gives the vertex its typed name, if there is one. False if it is refused, and then it stays, with the cause. */
export function keepName(): boolean {
  const { typed } = useTypedName.getState();
  if (!typed) return true;
  const refuse = (problem: string): false => {
    useTypedName.setState({ typed: { ...typed, problem } });
    return false;
  };
  if (typed.graph !== currentDocument().graph) return refuse('The graph changed first.');
  try {
    editDiagram((diagram) => renameVertex(diagram, typed.vertex, typed.text));
  } catch (error) {
    return refuse(messageOf(error));
  }
  discardName();
  return true;
}

/** For when the field has gone, and cannot show a refusal itself. */
export function keepNameOrTell(): void {
  keepName();
  const { typed } = useTypedName.getState();
  if (!typed) return;
  discardName();
  const { graph, labels } = currentDocument();
  const subject = graph === typed.graph ? `Vertex ${labels[typed.vertex]}` : 'The vertex';
  notify(`${subject} was not renamed. ${typed.problem}`, 'error');
}
