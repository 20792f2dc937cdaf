import type { ReactElement } from 'react';
import { ALGORITHMS } from '../../solvers/registry';

const COLOURS = [
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#8c7ae6',
  '#d55e00',
  '#56b4e9',
  '#7d8793',
  '#a6a61d',
  '#1a7fc1',
];

/** Each algorithm keeps its colour everywhere; it follows from its place in the registry. */
export function algorithmColour(name: string): string {
  return COLOURS[
    Math.max(
      0,
      ALGORITHMS.findIndex((algorithm) => algorithm.name === name),
    ) % COLOURS.length
  ];
}

/** A saved document may name an algorithm that this version lacks. */
export function algorithmTitle(name: string): string {
  return ALGORITHMS.find((algorithm) => algorithm.name === name)?.title ?? name;
}

export const ALGORITHM_OPTIONS = ALGORITHMS.map(({ name, title }) => ({ value: name, label: title }));

export function Dot({ algorithm }: { readonly algorithm: string }): ReactElement {
  return <span className="dot" style={{ background: algorithmColour(algorithm) }} aria-hidden />;
}
