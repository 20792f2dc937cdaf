import type { DeckScene, Goal } from '../documents/deck';
import { createDocument, DEFAULT_SOLVER, type GraphDocument } from '../documents/graph-document';
import { drawFamily } from '../graph/families/registry';
import type { Pair } from '../graph/graph';
import { BROWSER_LIMITS } from '../graph/limits';
import type { GivenValues } from '../graph/parameters';
import { grouped } from '../graph/wording';
import { FIRST_SETUP, type RobotSetup } from '../robots/setup';

/** A run with seed 1, on the lesson's graph unless another is named. */
export interface Demo {
  readonly algorithm: string;
  readonly graph?: string;
}

/** How the tests work out a number that a lesson states. */
export type Measure =
  | {
      readonly of:
        'vertices' | 'leaves' | 'mu' | 'start size' | 'start pairs' | 'goal size' | 'fewest' | 'mobile';
      readonly graph?: string;
    }
  | { readonly of: 'paths' | 'distance'; readonly pair: Pair }
  | { readonly of: 'valid sets' | 'all sets'; readonly size: number }
  | { readonly of: 'valid size' | 'maximal size'; readonly set: readonly number[] }
  | {
      readonly of:
        | 'found'
        | 'addable'
        | 'unrepaired size'
        | 'unrepaired ratio'
        | 'first smallest'
        | 'seeds that breed nothing';
      readonly run: Demo & { readonly parameters?: GivenValues };
      /** The mean over so many seeds from 1, to one decimal. */
      readonly seeds?: number;
    }
  | { readonly of: 'default'; readonly algorithm: string; readonly parameter: string };

/**
 * The source of a built-in exercise, which `sceneOf` makes a scene like any other. In its sentences, {name} is a fact, #7 is a vertex, and [term] or [shown words|term]
 * links to the glossary. No other digits may appear, so that the tests see every number.
 */
export interface Lesson {
  /** Its address, and its key in the saved progress: never change it. */
  readonly id: string;
  readonly title: string;
  readonly teaser: string;
  /** A family spec. */
  readonly graph: string;
  readonly start: readonly number[];
  readonly story: readonly string[];
  readonly task: string;
  readonly goal: Goal;
  readonly hint: string;
  readonly moral: string;
  /** A set that meets the goal. The tests play it; without one they use a μ-set. */
  readonly solution?: readonly number[];
  readonly facts?: Readonly<Record<string, readonly [value: number, measure: Measure]>>;
  /** For a task about robots, which stand on the start: the question, where it differs from the first. */
  readonly robots?: Partial<RobotSetup>;
  /** Runs to open in the player. */
  readonly demos?: readonly Demo[];
  /** Two sets whose union is the start. */
  readonly parents?: DeckScene['parents'];
  /** Vertex sets to colour apart. */
  readonly groups?: readonly (readonly number[])[];
}

export const MARKUP = /(\{\w+\}|#\d+|\[[^\]]+\])/;

export function familyDocument(spec: string, set: readonly number[] = []): GraphDocument {
  const member = drawFamily(spec, BROWSER_LIMITS);
  return { ...createDocument(member.name, member, member.spec), set };
}

/** The document, set to run the genetic algorithm as an exercise marks it. */
export const withParts = (document: GraphDocument, parts: GivenValues = {}): GraphDocument => ({
  ...document,
  solver: { ...DEFAULT_SOLVER, algorithm: 'genetic', parameters: { genetic: parts } },
});

/** A run to watch, from its start. */
export function demoScene({ algorithm, graph }: Required<Demo>): DeckScene {
  const document = { ...familyDocument(graph), solver: { ...DEFAULT_SOLVER, algorithm } };
  return {
    id: 'demo',
    title: '',
    caption: '',
    document,
    moment: { kind: 'run', watch: algorithm, at: { step: 0 } },
  };
}

export function sceneOf(lesson: Lesson): DeckScene {
  const { id, title, graph, goal, groups, parents, demos, facts, robots } = lesson;
  const filled = (text: string): string =>
    text
      .replace(/\{(\w+)\}/g, (_, fact: string) => grouped(facts?.[fact]?.[0] ?? NaN))
      .replace(/#(\d+)/g, '$1');
  return {
    id,
    title,
    caption: filled(lesson.story.join('\n')),
    document: {
      ...familyDocument(graph, lesson.start),
      ...(robots && { robots: { ...FIRST_SETUP, ...robots } }),
    },
    moment: robots && { kind: 'robots' },
    task: {
      goal,
      feedback: 'full',
      prompt: filled(lesson.task),
      hint: filled(lesson.hint),
      moral: filled(lesson.moral),
    },
    groups,
    parents,
    demos: demos?.map((demo) => ({ graph, ...demo })),
  };
}
