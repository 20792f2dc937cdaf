// The ways in which a graph arrives or is transformed. Each is worked out in a worker, and only the newest lands.
import { create } from 'zustand';
import type { FileReading } from '../../documents/files';
import type { Doubt, Outline, ReadChoices, Reading } from '../../formats/reading';
import type { ProductKind, Size } from '../../graph/constructions';
import type { Diagram } from '../../graph/diagram';
import { messageOf } from '../../graph/errors';
import { sameGraph } from '../../graph/graph';
import { nameAfter, type Factor, type Operation } from '../../graph/operations';
import type { Question, WorkerHandle } from '../../workers/handle';
import { withWorker } from '../../workers/pool';
import { dismissErrors, notify, reportError } from '../app/notices';
import { showDialog } from '../app/screen';
import { createQueue } from '../pacing';
import { current, currentDocument, useDocument } from './current';
import { addToDiagram, editDiagram, undo } from './editing';
import { toolsFor } from './focus';
import { EMPTY, findTwin, openDiagram, openDocument, openEntry, usePlace } from './library';

/** How the last file was read, or why it was not. */
export interface ImportReport {
  readonly source: File | string;
  readonly choices: ReadChoices;
  readonly reading?: Pick<
    Reading,
    'format' | 'count' | 'warnings' | 'ambiguities' | 'graph' | 'labels' | 'sheet' | 'headerNote'
  >;
  /** The id of the document that the file was opened as, or `ADDED`. */
  readonly openedAs?: string;
  /** The size of what was added. The reading's graph is then the whole. */
  readonly added?: Size;
  readonly error?: string;
  /** Asked when no reading is clearly right. */
  readonly question?: string;
  /** Of a map that is too large to open whole. */
  readonly outline?: Outline;
}

interface Opening {
  readonly busy: string | null;
  /** What the import note tells of, until it is closed. */
  readonly report: ImportReport | null;
  /** The last readings that were opened, the newest first. */
  readonly opened: readonly ImportReport[];
}

/** Stands for the id where pasted text is added to the graph on screen. */
export const ADDED = 'added';
/** The name of what Copy puts on the clipboard. Its reading needs no note. */
export const COPIED = 'Copied selection';

const MOST_REMEMBERED = 20;

export const useOpening = create<Opening>(() => ({ busy: null, report: null, opened: [] }));

/** The reading that a document came from. Undo may have gone back to an earlier one. */
function originOf(id: string | undefined, { graph }: Diagram): ImportReport | undefined {
  const own = useOpening.getState().opened.filter(({ openedAs }) => openedAs === id);
  return own.find(({ reading }) => reading?.graph === graph) ?? own.at(0);
}

/** The file that has failed to open, or else the one that the current graph came from. */
export function useImport(): ImportReport | undefined {
  const { report } = useOpening();
  const document = useDocument();
  const origin = originOf(usePlace().id, document);
  return report && (!report.reading || (report.added && report.reading.graph === document.graph))
    ? report
    : origin;
}

let newest: { worker?: WorkerHandle } | null = null;

export function cancelOpening(): void {
  const worker = newest?.worker;
  newest = null;
  worker?.terminate();
  useOpening.setState({ busy: null });
}

/** Resolves to null when the work was cancelled or overtaken. */
async function work<Answer>(busy: string, question: Question<Answer>): Promise<Answer | null> {
  cancelOpening();
  const mine: { worker?: WorkerHandle } = (newest = {});
  useOpening.setState({ busy });
  try {
    const answer = await withWorker((worker) =>
      (mine.worker = worker).call(question).finally(() => delete mine.worker),
    );
    if (newest !== mine) return null;
    dismissErrors();
    return answer;
  } catch (error) {
    if (newest === mine) throw error;
    return null;
  } finally {
    if (newest === mine) cancelOpening();
  }
}

export function openBlank(): void {
  cancelOpening();
  openDiagram('Untitled graph', EMPTY, null, true);
}

/** Rejects with the cause when the parameters are impossible. */
export async function openFamily(spec: string): Promise<void> {
  const member = await work('Generating the graph', (api) => api.generate(spec));
  if (member) openDiagram(member.name, member, member.spec, true);
}

export const closeReport = (): void => useOpening.setState({ report: null });

/** Another reading takes the place of the first, and keeps the chosen vertices. An edited graph stays beside it. */
function place(reading: FileReading & Diagram, name: string, earlier: ImportReport['reading']): void {
  const now = currentDocument();
  const isCurrent = ({ graph, labels }: Pick<Diagram, 'graph' | 'labels'>): boolean =>
    sameGraph(graph, now.graph) && labels.every((label, v) => label === now.labels[v]);
  if (earlier && isCurrent(reading)) return;
  if (reading.document) openDocument(reading.document);
  else if (earlier && isCurrent(earlier)) editDiagram(() => reading, { refit: true });
  else openDiagram(earlier ? `${name} (read again)` : name, reading, null, reading.count > 1);
}

/** Whether the text was added last, and the graph has not changed since. */
function isJustAdded(source: File | string): boolean {
  const { report } = useOpening.getState();
  return !!report?.added && report.source === source && report.reading?.graph === currentDocument().graph;
}

/** Takes the pasted text out of the graph again, and opens it as a graph of its own. */
export function openInstead({ source, choices }: ImportReport): void {
  if (isJustAdded(source)) undo();
  void openSource(source, choices);
}

/** Maps and files of many graphs are no parts of a drawing, and nothing is added to a floor plan. */
const canBeAdded = ({ ground, count }: FileReading): boolean =>
  !ground && count === 1 && toolsFor(currentDocument()).includes('move');

const inTurn = createQueue();

/** Adds a graph that is given as text to the one on screen. Pastes that follow each other quickly all land. */
export const pasteText = (text: string): Promise<void> =>
  inTurn(() => {
    closeReport();
    return openSource(text, {}, ADDED);
  });

function add(source: File | string, choices: ReadChoices, reading: FileReading & Diagram): void {
  if (isJustAdded(source)) undo();
  addToDiagram(reading);
  const [{ n, m }, { graph }] = [reading.graph, currentDocument()];
  const report = { source, choices, openedAs: ADDED, added: { n, m }, reading: { ...reading, graph } };
  useOpening.setState({ report: reading.document?.name === COPIED ? null : report });
}

/**
 * Opens a file or pasted text, or reads again the one that was `openedAs` a document. A failure or a question
 * leaves the current graph alone.
 */
export async function openSource(
  source: File | string,
  choices: ReadChoices = {},
  openedAs?: string,
): Promise<void> {
  try {
    const reading = await work<(FileReading & Diagram) | Doubt>('Reading the graph', (api) =>
      api.readAndDraw(source, choices),
    );
    if (!reading) return;
    if ('question' in reading) {
      const { question, outline } = reading;
      useOpening.setState({ report: { source, choices, openedAs, question, outline } });
      return showDialog(outline ? 'crop' : 'reading');
    }
    // An empty graph that nothing has been done to gives way, so that the pasted one has its own name.
    const isBlank =
      currentDocument().graph.n === 0 &&
      current().store.getState().disposable &&
      reading.document?.name !== COPIED;
    if (openedAs === ADDED && canBeAdded(reading) && !isBlank) return add(source, choices, reading);
    const fileName = typeof source === 'string' ? 'Pasted graph' : source.name.replace(/\.[^.]+$/, '');
    const number = reading.count > 1 ? ` #${(choices.index ?? 0) + 1}` : '';
    const { opened, report: last } = useOpening.getState();
    const outline = choices.crop && [last, ...opened].find((old) => old?.source === source)?.outline;
    const origin = originOf(usePlace.now().id, currentDocument());
    const again = origin?.openedAs === openedAs && (origin?.choices.index ?? 0) === (choices.index ?? 0);
    place(reading, (reading.name ?? fileName) + number, again ? origin?.reading : undefined);
    const [{ id }, document] = [usePlace.now(), currentDocument()];
    const report = { source, choices, openedAs: id, outline, reading: { ...reading, graph: document.graph } };
    useOpening.setState({ report, opened: [report, ...opened].slice(0, MOST_REMEMBERED) });
  } catch (error) {
    useOpening.setState({ report: { source, choices, openedAs, error: messageOf(error) } });
  }
}

/** Opens a share link's document beside local work, and says whether it did. */
export async function openShared(payload: string, replacesLanes: boolean): Promise<boolean> {
  try {
    const found = await work('Opening the link', async (api) => {
      const document = await api.decodeShare(payload);
      return { document, twin: await findTwin(document, replacesLanes) };
    });
    if (found?.twin) openEntry(found.twin);
    else if (found) openDocument(found.document);
    return found !== null;
  } catch (error) {
    reportError(error);
    return false;
  }
}

export async function operate(operation: Operation): Promise<void> {
  const workspace = current();
  const { document } = workspace;
  try {
    const diagram = await work('Working on the graph', (api) => api.operate(document, operation));
    if (!diagram) return;
    if (current() !== workspace || currentDocument().graph !== document.graph)
      return notify('The graph changed meanwhile, so the operation was dropped.');
    editDiagram(
      (now) => (operation.kind === 'layout' ? { ...diagram, graph: now.graph, labels: now.labels } : diagram),
      {
        refit: !('vertices' in operation && operation.vertices),
        name: nameAfter(document.name, operation),
      },
    );
  } catch (error) {
    reportError(error);
  }
}

/** The factor is a saved graph, or the spec of a family's member. Rejects with the cause when that is impossible. */
export async function multiply(kind: ProductKind, other: Factor | string): Promise<void> {
  const factor =
    typeof other === 'string' ? await work('Generating the graph', (api) => api.generate(other)) : other;
  if (factor) await operate({ kind, factor });
}
