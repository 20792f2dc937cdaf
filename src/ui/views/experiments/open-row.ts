import { createDocument } from '../../../documents/graph-document';
import type { Row } from '../../../experiments/rows';
import { numberLabels } from '../../../graph/diagram';
import { useExperiment } from '../../../state/experiment';
import { reportError } from '../../../state/notices';
import { closePlayer } from '../../../state/player';
import { navigate } from '../../../state/route';
import { settingsOf } from '../../../state/solving';
import { openDocument } from '../../../state/workspace';
import { askPool } from '../../../workers/pool';

/** Opens a run's graph in Explore as a new document, with its set and the settings that found it. */
export async function openRow(row: Row): Promise<void> {
  const {
    graph,
    labels,
    spec = null,
  } = useExperiment.getState().experiment?.subjects.find(({ name }) => name === row.graph) ?? {};
  try {
    const diagram = await askPool((api) =>
      graph ? api.toDiagram({ graph, labels: labels ?? numberLabels(graph.n) }) : api.generate(spec ?? ''),
    );
    const { set } = row;
    const solver = settingsOf({ ...row, stepLimit: row.stepLimit ?? undefined });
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
