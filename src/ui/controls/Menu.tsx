import { ChevronDown, type LucideIcon } from 'lucide-react';
import {
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Button } from './Button';
import { useEscape } from './use-escape';

/** In pixels: from the button, and from the window's edges. */
const GAP = 4;

/** Under the button, or over it where there is more room, and always within the window. */
function placeList(list: HTMLElement, button: DOMRect): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const [below, above] = [clientHeight - button.bottom - 2 * GAP, button.top - 2 * GAP];
  const opensDown = list.scrollHeight <= below || below >= above;
  list.style.maxHeight = `${opensDown ? below : above}px`;
  const { offsetWidth: width, offsetHeight: height } = list;
  const left = button.left + button.right < clientWidth ? button.left : button.right - width;
  list.style.left = `${Math.max(GAP, Math.min(left, clientWidth - width - GAP))}px`;
  list.style.top = `${opensDown ? button.bottom + GAP : button.top - GAP - height}px`;
}

/** The click that the press under way ends in, if it does. */
function swallowClick(): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  addEventListener(
    'click',
    (event) => (event.preventDefault(), event.stopPropagation(), listening.abort()),
    options,
  );
  for (const type of ['pointercancel', 'pointerdown', 'keydown'])
    addEventListener(type, () => listening.abort(), options);
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!by || !(event.target instanceof HTMLButtonElement)) return;
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>(':is(button, select):enabled')].filter(
    ({ offsetWidth }) => offsetWidth > 0,
  );
  items.at((items.indexOf(event.target) + by) % items.length)?.focus();
  event.preventDefault();
}

interface Props {
  readonly title: string;
  /** A fuller name, where several menus have the same title. */
  readonly label?: string;
  /** In place of the arrow. */
  readonly icon?: LucideIcon;
  readonly className?: string;
  /** Buttons close it, except those of the class `stays`. */
  readonly children: ReactNode;
}

/** A button that opens a list of commands and settings. */
export function Menu({ title, label, icon, className = '', children }: Props): ReactElement {
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  const [button, list] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  const close = (): void => {
    setOpen(false);
    button.current?.focus({ preventScroll: true });
  };
  useEscape(isOpen && close);

  useLayoutEffect(() => {
    if (!isOpen) return;
    const place = (): void =>
      void (
        list.current &&
        button.current &&
        placeList(list.current, button.current.getBoundingClientRect())
      );
    const listening = new AbortController();
    for (const type of ['resize', 'scroll'])
      addEventListener(type, place, { signal: listening.signal, capture: true });
    place();
    return () => listening.abort();
  }, [isOpen, button, list]);

  useEffect(() => {
    if (!isOpen) return;
    const leave = (event: Event): void => {
      if (!(event.target instanceof Element) || button.current?.parentElement?.contains(event.target)) return;
      setOpen(false);
      // A press on a drawing only closes the menu. So does any tap, since a finger finds little room that is no control.
      if (event.target.closest('.canvas-surface')) event.stopPropagation();
      else if ((event as PointerEvent).pointerType === 'touch' && !event.target.closest('.menu'))
        swallowClick();
    };
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin'])
      addEventListener(type, leave, { signal: listening.signal, capture: true });
    return () => listening.abort();
  }, [isOpen, button]);

  return (
    <div className={`menu ${className}`} onKeyDown={isOpen ? moveFocus : undefined}>
      <Button
        ref={button}
        icon={icon ?? ChevronDown}
        look="quiet"
        className={icon ? undefined : 'arrowed'}
        label={label}
        aria-expanded={isOpen}
        aria-controls={id}
        onClick={() => setOpen(!isOpen)}
      >
        {title}
      </Button>
      <div
        ref={list}
        id={id}
        className="menu-list"
        hidden={!isOpen}
        // Ahead of the command, so that a dialog which it opens gives the focus back to the menu's button.
        onClickCapture={({ target }) =>
          target instanceof Element && target.closest('.button:not(.stays)') && close()
        }
      >
        {children}
      </div>
    </div>
  );
}
