import type { Row } from '../../experiments/rows';
import { createDocument } from '../../formats/graph-document';
import { numberLabels } from '../../graph/diagram';
import { reportError } from '../../state/notices';
import { closePlayer } from '../../state/player';
import { navigate } from '../../state/route';
import { useStudy } from '../../state/study';
import { openDocument } from '../../state/workspace';
import { askPool } from '../../workers/pool';

/** Opens a run's graph in Explore as a new document, with its set and the settings that found it. */
export async function openRow(row: Row): Promise<void> {
  const {
    graph,
    labels,
    spec = null,
  } = useStudy.getState().study?.subjects.find(({ name }) => name === row.graph) ?? {};
  try {
    const diagram = await askPool((api) =>
      graph ? api.toDiagram({ graph, labels: labels ?? numberLabels(graph.n) }) : api.generate(spec ?? ''),
    );
    const { algorithm, seed, parameters, set } = row;
    const solver = {
      algorithm,
      seed,
      timeLimit: null,
      stepLimit: row.stepLimit ?? undefined,
      parameters: { [algorithm]: parameters },
    };
    openDocument(
      { ...createDocument('name' in diagram ? String(diagram.name) : row.graph, diagram, spec), set, solver },
      { disposable: true },
    );
    closePlayer();
    navigate('explore');
  } catch (error) {
    reportError(error);
  }
}
