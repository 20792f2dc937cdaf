import { createDocument, settingsOf } from '../../../documents/graph-document';
import type { Row } from '../../../experiments/rows';
import { numberLabels } from '../../../graph/diagram';
import { reportError } from '../../../state/app/notices';
import { navigate } from '../../../state/app/route';
import { useExperiment } from '../../../state/experiment';
import { openDocument } from '../../../state/workspace/library';
import { askPool } from '../../../workers/pool';

/** Opens a run's graph in Explore as a new document, with its set and the settings that found it. */
export async function openRow(row: Row): Promise<void> {
  const {
    graph,
    labels,
    spec = null,
  } = useExperiment.getState().saved?.value.subjects.find(({ name }) => name === row.graph) ?? {};
  try {
    const diagram = await askPool((api) =>
      graph ? api.toDiagram({ graph, labels: labels ?? numberLabels(graph.n) }) : api.generate(spec ?? ''),
    );
    const { set } = row;
    const solver = settingsOf({ ...row, stepLimit: row.stepLimit ?? undefined });
    openDocument(
      { ...createDocument('name' in diagram ? String(diagram.name) : row.graph, diagram, spec), set, solver },
      true,
    );
    navigate('explore');
  } catch (error) {
    reportError(error);
  }
}
