import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

interface Props extends ComponentProps<'button'> {
  readonly icon?: LucideIcon;
  /** The name of a button that shows only its icon. */
  readonly label?: string;
  readonly look?: 'primary' | 'quiet' | 'link';
  /** It makes or deletes something, so a double click counts as one click. */
  readonly once?: boolean;
}

const DOUBLE_CLICK_MS = 1000;

/** The second click may land on whatever has taken the button's place. */
function ignoreSecondClick(): void {
  const ignore = (event: MouseEvent): void => {
    if (event.detail < 2) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('click', ignore, { capture: true, signal: AbortSignal.timeout(DOUBLE_CLICK_MS) });
}

export function Button({
  icon: Icon,
  label,
  look,
  once,
  className = '',
  children,
  ...rest
}: Props): ReactElement {
  const classes = ['button', look, children === undefined && 'icon-only', className]
    .filter(Boolean)
    .join(' ');
  return (
    <button
      type="button"
      className={classes}
      aria-label={label}
      title={label}
      onClickCapture={once ? ignoreSecondClick : undefined}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children !== undefined && <span>{children}</span>}
    </button>
  );
}
