import type { Point } from '../../src/graph/diagram';

/** The little that the tour asks of a browser with a fresh profile. */
export interface Tab {
  visit(address: string): Promise<void>;
  reload(): Promise<void>;
  /** Resolves to the value of the expression in the page, after waiting for it if it is a promise. */
  evaluate(expression: string): Promise<unknown>;
  /** A real click, at a place in the viewport. */
  click(place: Point): Promise<void>;
  /** Real key presses, into whatever has the focus. A line break is Enter. */
  type(text: string): Promise<void>;
  close(): Promise<void>;
}

export interface Engine {
  readonly name: string;
  readonly debianPackages: string;
  readonly isInstalled: boolean;
  launch(): Promise<Tab>;
}
