// Stands in for Cytoscape's own listeners, since pointer input is ours. All that is left is to follow the size.
// scripts/lean-cytoscape.ts puts it in their place.
import type { Core } from 'cytoscape';

type Handler = (...given: unknown[]) => void;

interface Binder {
  on(events: string, handler: Handler): Binder;
}

interface Renderer {
  readonly cy: Core;
  readonly container: HTMLElement;
  /** Cytoscape undoes these as it is destroyed. */
  readonly bindings: { target: unknown; args: unknown[] }[];
  resizeObserver?: ResizeObserver;
}

const REST_MS = 100;

export default {
  binder(this: Renderer, target: Binder): Binder {
    const binder: Binder = {
      on: (...args) => (this.bindings.push({ target, args }), target.on(...args), binder),
    };
    return binder;
  },

  load(this: Renderer): void {
    let rest: ReturnType<typeof setTimeout> | undefined;
    const resizeSoon = (): void => {
      clearTimeout(rest);
      rest = setTimeout(() => this.cy.destroyed() || this.cy.resize(), REST_MS);
    };
    (this.resizeObserver = new ResizeObserver(resizeSoon)).observe(this.container);
    // The window also tells of a change of pixel density.
    this.bindings.push({ target: window, args: ['resize', resizeSoon] });
    addEventListener('resize', resizeSoon);
  },
};
