import { notify } from '../../state/notices';
import { openSource } from '../../state/opening';
import { closePlayer } from '../../state/player';
import { navigate, useRoute } from '../../state/route';
import { showDialog } from '../../state/screen';
import type { ReadChoices } from '../../formats/reading';
import { isTyping } from './shortcuts';

/** Opens a file or text in Explore, where the import note says how it went. */
export function takeIn(source: File | string, choices?: ReadChoices): void {
  showDialog(null);
  closePlayer();
  navigate('explore');
  void openSource(source, choices);
}

function receive(event: Event, data: DataTransfer | null): void {
  const files = [...(data?.files ?? [])];
  if (
    event.defaultPrevented ||
    (files.length === 0 && (isTyping(event.target) || useRoute.getState().view !== 'explore'))
  )
    return;
  const source = files[0] ?? data?.getData('text/plain');
  if (!source) return;
  event.preventDefault();
  takeIn(source);
  if (files.length > 1)
    notify(`Only the first of ${files.length} files is opened. Experiments takes many at once.`);
}

/** Takes graphs that are dropped or pasted anywhere on the page. */
export function listenForGraphs(): void {
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => receive(event, event.dataTransfer));
  addEventListener('paste', (event) => receive(event, event.clipboardData));
}
