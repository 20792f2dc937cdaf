import { Component, Suspense, type ReactNode } from 'react';
import { messageOf } from '../../graph/errors';
import { Button } from './Button';

interface Props {
  /** What it guards, as in "The chart". */
  readonly name: string;
  readonly children: ReactNode;
}

/** Keeps a fault or a slow load within one part of the page. The work itself lives in the stores, out of harm's way. */
export class Boundary extends Component<Props, { problem: string | null }> {
  override state = { problem: null };

  static getDerivedStateFromError(error: unknown): { problem: string } {
    return { problem: messageOf(error) };
  }

  override render(): ReactNode {
    const { name, children } = this.props;
    if (this.state.problem === null)
      return <Suspense fallback={<p className="loading">Loading…</p>}>{children}</Suspense>;
    return (
      <div className="fault stack" role="alert">
        <p>
          <strong>{name} could not be shown.</strong> Your work is safe.
        </p>
        <p className="hint">{this.state.problem}</p>
        <div className="row">
          <Button onClick={() => this.setState({ problem: null })}>Try again</Button>
          <Button onClick={() => location.reload()}>Reload the page</Button>
        </div>
      </div>
    );
  }
}
