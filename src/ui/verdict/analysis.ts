// The questions that a view asks the workers about a graph and a set.
import { useEffect, useMemo, useRef, useState } from 'react';
import { isAbout, isSettled } from '../../documents/claims';
import type { GraphDocument } from '../../documents/graph-document';
import type { Graph, Pair } from '../../graph/graph';
import { useRoute } from '../../state/app/route';
import { useScreen } from '../../state/app/screen';
import { useCurrent, useDocument } from '../../state/workspace/current';
import { useFindings } from '../../state/workspace/findings';
import { followMu } from '../../state/workspace/live';
import { afterFrame } from '../../state/pacing';
import type { Bound } from '../../visibility/bound';
import type { Explanation } from '../../visibility/explain';
import { explanationMarks, setMarks, type Marks } from '../../visibility/marks';
import type { Variant } from '../../visibility/variants';
import type { Review, Survey } from '../../workers/graph-api';
import type { Question } from '../../workers/handle';
import { askChecker, askPool, foreseenReview, reviewOf } from '../../workers/pool';
import { useAnswer, type Answer } from '../controls/use-answer';

/** A set with its verdict. The two always belong together. */
export interface Checked {
  readonly graph: Graph;
  readonly set: readonly number[];
  readonly variant: Variant;
  /** Absent while the check runs, or when it failed. */
  readonly review?: Review;
  /** A deck's scene hides its verdict, so there is no review. */
  readonly concealed?: boolean;
  readonly failure?: { readonly message: string; retry(): void };
}

/** Lessons and exercises are never concealed, even while a deck is on show. */
export function useConcealed(): boolean {
  const isLearning = useRoute(({ view }) => view === 'learn');
  return useScreen(({ concealed }) => concealed) && !isLearning;
}

/** So long may the previous set and its verdict stay up, which spares a flicker on every click. */
const LINGER_MS = 70;

export function useChecked(graph: Graph, set: readonly number[], variant: Variant): Checked {
  const ready = useMemo((): Checked | undefined => {
    const review = foreseenReview(graph, set, variant);
    return review && { graph, set, variant, review };
  }, [graph, set, variant]);
  const ask = useMemo(
    () =>
      ready
        ? null
        : async (): Promise<Checked> => ({
            graph,
            set,
            variant,
            review: await reviewOf(graph, set, variant),
          }),
    [graph, set, variant, ready],
  );
  const { value = ready, error, retry } = useAnswer(ask);
  const shown = useRef(value);
  const last = (shown.current = value ?? shown.current);
  const [overdue, setOverdue] = useState(false);
  useEffect(() => {
    if (value) return setOverdue(false);
    const timer = setTimeout(() => setOverdue(true), LINGER_MS);
    return () => clearTimeout(timer);
  }, [value]);
  const unchecked = useMemo(() => ({ graph, set, variant }), [graph, set, variant]);
  const concealed = useConcealed();
  if (concealed) return { ...unchecked, concealed };
  if (error) return { ...unchecked, failure: { message: error, retry } };
  return value ?? (!overdue && last?.graph === graph && last.variant === variant ? last : unchecked);
}

/** Each progress report brings a fresh copy of the set; this keeps the old one for as long as they are equal. */
export function useSteadySet(set: readonly number[]): readonly number[] {
  const [steady, setSteady] = useState(set);
  if (steady === set || String(steady) === String(set)) return steady;
  setSteady(set);
  return set;
}

export function useExplanation(
  { graph, set, variant, concealed }: Checked,
  pair: Pair | null,
): Explanation | undefined {
  const ask = useMemo(
    () => (pair && !concealed ? () => askChecker((api) => api.explainPair(graph, set, variant, pair)) : null),
    [graph, set, variant, pair, concealed],
  );
  return useAnswer(ask).value;
}

/** For details, which may follow the verdict by a frame. */
export const askLater = <Value>(question: Question<Value>): Promise<Value> =>
  afterFrame().then(() => askChecker(question));

const NONE: readonly number[] = [];

/** The marks of a checked set, with a pair's explanation or what a hovered vertex cannot see. */
export function useMarks(
  checked: Checked,
  why: Explanation | undefined,
  hovered: number | null,
  showAddable: boolean,
): Marks {
  const { graph, set, variant, review, concealed } = checked;
  const ask = useMemo(
    () =>
      hovered === null || hovered >= graph.n
        ? null
        : async () => ({
            graph,
            hovered,
            hidden: await askLater((api) => api.hiddenFrom(graph, set, variant, hovered)),
          }),
    [graph, set, variant, hovered],
  );
  // After a click the old shading stays until the new one arrives, instead of blinking.
  const { last } = useAnswer(ask);
  const watcher = !concealed && last?.graph === graph && last.hovered === hovered ? hovered : null;
  const hidden = useSteadySet(last?.hidden ?? NONE);
  return useMemo(() => {
    if (why) return explanationMarks(set, why);
    const verdict = review && {
      ...setMarks(set, review.pairs),
      blockers: review.blockers,
      addable: showAddable ? review.addable : [],
    };
    return { chosen: set, ...verdict, ...(watcher !== null && { hidden, focus: [watcher] }) };
  }, [set, review, why, watcher, hidden, showAddable]);
}

export interface Knowledge {
  readonly survey: Answer<Survey>;
  /** The best proved bounds, from the textbook and from every run so far. */
  readonly bounds: { readonly lower: Bound; readonly upper: Bound } | null;
  /** μ, when a formula or the bounds give it. */
  readonly mu: number | null;
  /** By a deck or by the user. There are then no bounds. */
  readonly isHidden?: boolean;
}

const ZERO: Bound = {
  value: 0,
  kind: 'zero',
  reason: 'The number is never negative. Where no set is valid, it counts as 0.',
};

function witness(set: readonly number[], whose: string): Bound {
  return {
    value: set.length,
    kind: 'set',
    set,
    reason: `${whose} has size ${set.length}, and it has passed the check.`,
  };
}

/** What is known about μ of the current document, or of another. A checked set counts as a lower bound. */
export function useKnowledge(checked?: Checked, other?: GraphDocument): Knowledge {
  const current = useDocument();
  const document = other ?? current;
  const { graph, variant, family } = document;
  const survey = useAnswer(
    useMemo(() => () => askPool((api) => api.survey(graph, variant, family)), [graph, variant, family]),
  );
  const findings = useFindings((state) => (isAbout(state.findings, document) ? state.findings : null));
  const [isConcealed, hidesMu] = [useConcealed(), useScreen((screen) => screen.hidesMu)];
  if (isConcealed || hidesMu) {
    const value =
      survey.value && !isConcealed ? { ...survey.value, lower: [], upper: [], known: null } : undefined;
    return { survey: { value, retry: survey.retry }, bounds: null, mu: null, isHidden: true };
  }
  const simplest = survey.value?.upper[0] ?? (findings && isSettled(findings) ? findings.upper : null);
  if (!simplest) return { survey, bounds: null, mu: null };
  const lowers = [
    ...(survey.value?.lower ?? []),
    ...(checked?.review?.valid ? [witness(checked.set, 'The chosen set')] : []),
    findings?.set.length ? witness(findings.set, 'The best set found') : ZERO,
  ];
  const lower = lowers.reduce((a, b) => (b.value > a.value ? b : a));
  const upper = findings && findings.upper.value < simplest.value ? findings.upper : simplest;
  return {
    survey,
    bounds: { lower, upper },
    mu: lower.value === upper.value ? upper.value : (survey.value?.known?.value ?? null),
  };
}

/** Keeps μ proved while the view is on screen; never for a student, whose exercise it may answer. */
export function useLiveMu(isReady = true): void {
  const workspace = useCurrent();
  const isWanted = !useScreen((screen) => screen.viewing) && isReady;
  useEffect(() => (isWanted ? followMu(workspace) : undefined), [workspace, isWanted]);
}
