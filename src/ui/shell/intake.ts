import type { ReadChoices } from '../../formats/reading';
import { notify, reportError } from '../../state/app/notices';
import { navigate, useRoute } from '../../state/app/route';
import { showDialog, useScreen } from '../../state/app/screen';
import { openSource, pasteText, useOpening } from '../../state/workspace/opening';
import { closePlayer } from '../../state/workspace/player';
import { currentScope } from './actions';
import { isTyping } from './shortcuts';

/** Opens a file or text in Explore, where the import note says how it went. Robots is left only if there is something to say. */
function openGraph(source: File | string, choices?: ReadChoices): void {
  showDialog(null);
  closePlayer();
  const isInRobots = (): boolean => useRoute.getState().view === 'robots';
  if (!isInRobots()) navigate('explore');
  void openSource(source, choices).then(() => {
    const reading = useOpening.getState().report?.reading;
    const isPlain = reading?.count === 1 && reading.warnings.length + reading.ambiguities.length === 0;
    if (isInRobots() && !isPlain) navigate('explore');
  });
}

function receive(event: Event, data: DataTransfer | null): void {
  const files = [...(data?.files ?? [])];
  if (
    event.defaultPrevented ||
    (files.length === 0 &&
      (isTyping(event.target) || useScreen.getState().viewing || useRoute.getState().view !== 'explore'))
  )
    return;
  const source = files[0] ?? data?.getData('text/plain');
  if (!source) return;
  event.preventDefault();
  void takeIn(
    source,
    undefined,
    files,
    event.type === 'paste' && currentScope() === 'editor' && !useScreen.getState().dialog,
  );
}

/** Our own files name their format at the very start. */
async function formatOf(source: File | string): Promise<string | undefined> {
  const head =
    typeof source === 'string'
      ? source.slice(0, 500)
      : await source
          .slice(0, 500)
          .text()
          .catch(() => '');
  return /^\s*\{\s*"format"\s*:\s*"sightline-(deck|hand-in)"/.exec(head)?.[1];
}

/** Opens a deck or hand-ins on their pages, and anything else as a graph. Text that `isPasted` is added to the one on screen. */
export async function takeIn(
  source: File | string,
  choices?: ReadChoices,
  files: readonly File[] = [],
  isPasted = false,
): Promise<void> {
  const format = await formatOf(source);
  if (format) {
    showDialog(null);
    return import('../../state/classroom/arrivals')
      .then(({ openDeckFile, openHandIns }) =>
        format === 'deck' ? openDeckFile(source) : openHandIns(files.length > 0 ? files : [source]),
      )
      .catch(reportError);
  }
  if (isPasted && typeof source === 'string') return pasteText(source);
  openGraph(source, choices);
  if (files.length > 1)
    notify(
      `Only the first of ${files.length} files is opened. To take many at once, go to Compare, “On many graphs”.`,
    );
}

const OWN_DRAG = 'application/x-sightline-own';

/** Takes graphs that are dropped or pasted anywhere on the page. */
export function listenForGraphs(): void {
  addEventListener('dragover', (event) => event.preventDefault());
  // The page's own words and links, dragged by accident, are no graph.
  addEventListener('dragstart', (event) => event.dataTransfer?.setData(OWN_DRAG, 'yes'));
  addEventListener('drop', (event) => {
    if (!event.dataTransfer?.types.includes(OWN_DRAG)) receive(event, event.dataTransfer);
    else if (!isTyping(event.target)) event.preventDefault();
  });
  addEventListener('paste', (event) => receive(event, event.clipboardData));
}
