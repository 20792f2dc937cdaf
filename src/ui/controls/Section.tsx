import { useId, type ReactElement, type ReactNode } from 'react';
import { Boundary } from './Boundary';

interface Props {
  readonly title: string;
  /** Shown at the other end of the title's line. */
  readonly aside?: ReactNode;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Section({ title, aside, className = '', children }: Props): ReactElement {
  const id = useId();
  return (
    <section className={`section ${className}`} aria-labelledby={id}>
      <div className="section-head">
        <h2 id={id}>{title}</h2>
        {aside}
      </div>
      <Boundary name={`“${title}”`}>{children}</Boundary>
    </section>
  );
}
