import { usePreferences } from '../../state/preferences';
import { useScreen } from '../../state/screen';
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
  return target instanceof Element && target.matches('textarea, input:not([type=checkbox], [type=range])');
}

/** Whether the focused control has its own use for the key. */
function belongsToControl(target: EventTarget | null, name: string): boolean {
  if (!(target instanceof Element)) return false;
  if (isTyping(target)) return true;
  if (target.matches('select')) return !name.startsWith('Mod+') && !name.startsWith('Page');
  if (target.matches('[type=range], .recharts-surface')) return /^(Arrow|Home|End)/.test(name);
  return name === 'Space' && target.matches('button, summary, [type=checkbox]');
}

export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || !event.key || useScreen.getState().dialog) return;
  const name = keyName(event);
  if (belongsToControl(event.target, name) || (name.length === 1 && !usePreferences.getState().letterKeys))
    return;
  const scopes = ['anywhere', currentScope()];
  const action = Object.values(ACTIONS).find(
    ({ keys, scope, enabled }) => keys?.includes(name) && scopes.includes(scope) && enabled?.() !== false,
  );
  if (!action) return;
  event.preventDefault();
  action.run(event.key);
}
