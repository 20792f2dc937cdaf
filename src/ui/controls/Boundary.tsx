import { Component, Suspense, type ReactNode } from 'react';
import { messageOf } from '../../graph/errors';
import { saveNow, useSaving } from '../../state/storage/saved';
import { Button } from './Button';
import { forgetFailedLoads, LoadError } from './lazy-part';

interface Props {
  /** What it guards, as in "The chart". */
  readonly name: string;
  readonly children: ReactNode;
}

/**
 * Firefox never asks again for a script that once failed, and a new release may have replaced the script. Only a
 * reload helps then, and it is safe once the app can be reached and all work is saved.
 */
async function reloadIfSafe(): Promise<void> {
  const page = await fetch(location.pathname, { cache: 'no-store' }).catch(() => null);
  await saveNow();
  if (page?.ok && !useSaving.getState().failure) location.reload();
}

/** Keeps a fault or a slow load within one part of the page. The work itself lives in the stores, out of harm's way. */
export class Boundary extends Component<Props, { problem: string | null }> {
  override state = { problem: null };
  private retried = false;

  static getDerivedStateFromError(error: unknown): { problem: string } {
    return { problem: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    forgetFailedLoads();
    if (this.retried && error instanceof LoadError && error.again) void reloadIfSafe();
    this.retried = false;
  }

  private readonly retry = (): void => {
    this.retried = true;
    this.setState({ problem: null });
  };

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
          <Button onClick={this.retry}>Try again</Button>
          <Button onClick={() => location.reload()}>Reload the page</Button>
        </div>
      </div>
    );
  }
}
