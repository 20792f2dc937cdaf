import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

interface Props extends ComponentProps<'button'> {
  readonly icon?: LucideIcon;
  /** The name of a button that shows only its icon. */
  readonly label?: string;
  readonly look?: 'primary' | 'quiet' | 'link';
}

export function Button({ icon: Icon, label, look, className = '', children, ...rest }: Props): ReactElement {
  const classes = ['button', look, children === undefined && 'icon-only', className]
    .filter(Boolean)
    .join(' ');
  return (
    <button type="button" className={classes} aria-label={label} title={label} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children !== undefined && <span>{children}</span>}
    </button>
  );
}
