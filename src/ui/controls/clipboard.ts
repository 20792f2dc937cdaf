// Browsers offer their clipboard interface only on https and on the local machine, so not to a room served over http.
import { InputError } from '../../graph/errors';

/** The old command works everywhere, but copies only what is selected. */
function copyByCommand(text: string): boolean {
  const focused = document.activeElement;
  const field = document.createElement('textarea');
  Object.assign(field, { className: 'visually-hidden', readOnly: true, value: text });
  // An open dialog makes all outside it inert.
  (document.querySelector('dialog[open]') ?? document.body).append(field);
  field.focus({ preventScroll: true });
  field.setSelectionRange(0, text.length);
  const copied = document.execCommand('copy');
  field.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  return copied;
}

/** The text is there before the next key is handled. False where the browser copies only a selection. */
export function copyAtOnce(text: string): boolean {
  let copied = false;
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    copied = true;
  };
  document.addEventListener('copy', supply);
  document.execCommand('copy');
  document.removeEventListener('copy', supply);
  return copied;
}

/** Says whether the browser allowed it. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** Safari allows the copy only while it handles the click, so the image is handed over before it is ready. */
export async function copyImage(makePng: () => Promise<Blob>): Promise<void> {
  const refuse = (cause: string): never => {
    throw new InputError(`${cause} Download the PNG instead.`);
  };
  if (!isSecureContext) refuse('Browsers copy images only on https pages, and this one is plain http.');
  if (typeof ClipboardItem === 'undefined') refuse('This browser cannot copy images.');
  const png = makePng();
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
  } catch {
    await png; // if it is the image that failed, that is the cause to give
    refuse('The browser did not allow copying.');
  }
}
