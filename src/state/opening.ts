// The ways in which a graph arrives or is transformed. Each is worked out in a worker, and only the newest lands.
import { create } from 'zustand';
import type { FileReading } from '../documents/files';
import type { Doubt, ReadChoices, Reading } from '../formats/reading';
import { FACTORS } from '../graph/constructions';
import type { Diagram } from '../graph/diagram';
import { messageOf } from '../graph/errors';
import { createGraph } from '../graph/graph';
import type { Operation } from '../graph/operations';
import type { Question, WorkerHandle } from '../workers/handle';
import { withWorker } from '../workers/pool';
import { dismissErrors, notify, reportError } from './notices';
import { showDialog } from './screen';
import { currentDocument, currentSheet, editDiagram, openDiagram, openDocument } from './workspace';

/** How the last file was read, or why it was not. */
export interface ImportReport {
  readonly source: File | string;
  readonly choices: ReadChoices;
  readonly reading?: Pick<Reading, 'format' | 'count' | 'warnings' | 'ambiguities' | 'graph'>;
  readonly error?: string;
  /** Asked when no reading is clearly right. */
  readonly question?: string;
}

export const useOpening = create<{ busy: string | null; report: ImportReport | null }>(() => ({
  busy: null,
  report: null,
}));

let current: { worker?: WorkerHandle } | null = null;

export function cancelOpening(): void {
  const worker = current?.worker;
  current = null;
  worker?.terminate();
  useOpening.setState({ busy: null });
}

/** Resolves to null when the work was cancelled or overtaken. */
async function work<Answer>(busy: string, question: Question<Answer>): Promise<Answer | null> {
  cancelOpening();
  const mine: { worker?: WorkerHandle } = (current = {});
  useOpening.setState({ busy });
  try {
    const answer = await withWorker((worker) =>
      (mine.worker = worker).call(question).finally(() => delete mine.worker),
    );
    if (current !== mine) return null;
    dismissErrors();
    return answer;
  } catch (error) {
    if (current === mine) throw error;
    return null;
  } finally {
    if (current === mine) cancelOpening();
  }
}

export function openBlank(): void {
  cancelOpening();
  openDiagram('Untitled graph', { graph: createGraph(0, []), labels: [], positions: [] }, null, true);
}

/** Rejects with the cause when the parameters are impossible. */
export async function openFamily(spec: string): Promise<void> {
  const member = await work('Generating the graph', (api) => api.generate(spec));
  if (member) openDiagram(member.name, member, member.spec, true);
}

export const closeReport = (): void => useOpening.setState({ report: null });

/** Opens a file or pasted text. A failure or a question leaves the current graph alone. */
export async function openSource(source: File | string, choices: ReadChoices = {}): Promise<void> {
  try {
    const reading = await work<(FileReading & Diagram) | Doubt>('Reading the graph', (api) =>
      api.readAndDraw(source, choices),
    );
    if (!reading) return;
    if ('question' in reading) {
      useOpening.setState({ report: { source, choices, question: reading.question } });
      return showDialog('reading');
    }
    const fileName = typeof source === 'string' ? 'Pasted graph' : source.name.replace(/\.[^.]+$/, '');
    const number = reading.count > 1 ? ` #${(choices.index ?? 0) + 1}` : '';
    if (reading.document) openDocument(reading.document);
    else openDiagram((reading.name ?? fileName) + number, reading, null, reading.count > 1);
    useOpening.setState({ report: { source, choices, reading } });
  } catch (error) {
    useOpening.setState({ report: { source, choices, error: messageOf(error) } });
  }
}

/** Opens a share link's document beside local work, and says whether it did. */
export async function openShared(payload: string): Promise<boolean> {
  try {
    const document = await work('Opening the link', (api) => api.decodeShare(payload));
    if (document) openDocument(document);
    return document !== null;
  } catch (error) {
    reportError(error);
    return false;
  }
}

function nameAfter(name: string, operation: Operation): string {
  switch (operation.kind) {
    case 'layout':
      return name;
    case 'cartesian':
    case 'strong':
      return `${name} ${operation.kind === 'strong' ? '⊠' : '□'} ${FACTORS[operation.factor].symbol}${operation.size}`;
    default:
      return `${{ mycielskian: 'Mycielskian', complement: 'Complement', 'line-graph': 'Line graph' }[operation.kind]} of ${name}`;
  }
}

export async function operate(operation: Operation): Promise<void> {
  const { id, document } = currentSheet();
  try {
    const diagram = await work('Working on the graph', (api) => api.operate(document, operation));
    if (!diagram) return;
    if (currentSheet().id !== id || currentDocument().graph !== document.graph)
      return notify('The graph changed meanwhile, so the operation was dropped.');
    editDiagram((now) => (operation.kind === 'layout' ? { ...now, positions: diagram.positions } : diagram), {
      refit: true,
      name: nameAfter(document.name, operation),
    });
  } catch (error) {
    reportError(error);
  }
}
