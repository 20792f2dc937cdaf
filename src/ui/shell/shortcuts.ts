import { notify } from '../../state/app/notices';
import { usePreferences } from '../../state/app/preferences';
import { useScreen } from '../../state/app/screen';
import { closeInnermost } from '../controls/use-escape';
import type { Action } from './action';
import { ACTIONS, currentScope } from './actions';

function keyName({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const isSymbol = key.length === 1 && key.toUpperCase() === key.toLowerCase(); // Shift is part of typing it
  const name = key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key;
  return `${ctrlKey || metaKey ? 'Mod+' : ''}${shiftKey && !isSymbol ? 'Shift+' : ''}${name}`;
}

const SHOWN: Readonly<Record<string, string | undefined>> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
};

export function shownKey(name: string): string {
  const modifier = /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl';
  return name.replace(/\w{2,}/g, (word) => (word === 'Mod' ? modifier : (SHOWN[word] ?? word)));
}

export function isTyping(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    !!target.closest('textarea, input:not([type=checkbox], [type=range]), [contenteditable]')
  );
}

/** Whether the focused control has its own use for the key. */
function belongsToControl(target: EventTarget | null, name: string): boolean {
  if (!(target instanceof Element)) return false;
  if (isTyping(target)) return true;
  if (name === 'Mod+C' && String(getSelection()) !== '') return true;
  if (target.matches('select')) return !name.startsWith('Mod+') && !name.startsWith('Page');
  if (target.matches('[type=range], .recharts-surface')) return /^(Arrow|Home|End)/.test(name);
  return name === 'Space' && target.matches('button, summary, [type=checkbox]');
}

/** Many clickers send arrows. So in a deck they turn the pages, and it takes Shift to step through a run. */
function inDeck(name: string, target: EventTarget | null): string {
  const { showing, embedded, presenting, viewing } = useScreen.getState();
  if (!showing || embedded || viewing) return name;
  // A slider that was dragged keeps the focus, which must not silence the clicker.
  const isSlider = target instanceof Element && target.matches('[type=range]');
  if (belongsToControl(target, name) && !(presenting && isSlider)) return name;
  if (name === 'ArrowRight' || (presenting && name === 'ArrowDown')) return 'PageDown';
  if (name === 'ArrowLeft' || (presenting && name === 'ArrowUp')) return 'PageUp';
  return currentScope() === 'player' ? name.replace('Shift+Arrow', 'Arrow') : name;
}

const isForViewers = ({ group }: Action): boolean => ['Deck', 'Player', 'View'].includes(group);

export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || !event.key) return;
  if (event.key === 'Escape' && closeInnermost()) return event.preventDefault();
  if (useScreen.getState().dialog) return;
  const pressed = keyName(event);
  const name = inDeck(pressed, event.target);
  const { viewing } = useScreen.getState();
  if (name === 'Escape' && viewing) return ACTIONS.escape.run();
  if (
    (name === pressed && belongsToControl(event.target, name)) ||
    (name.length === 1 && !usePreferences.getState().letterKeys)
  )
    return;
  const scopes = ['anywhere', currentScope()];
  const actions = Object.values(ACTIONS).filter(
    (action) =>
      action.keys?.includes(name) &&
      scopes.includes(action.scope) &&
      !action.isNative &&
      (!viewing || isForViewers(action)),
  );
  const action = actions.find(({ enabled }) => enabled?.() !== false);
  const needs = actions.at(0)?.needs;
  if (action ?? needs) event.preventDefault();
  if (action) action.run(event.key);
  else if (needs) notify(needs);
}
