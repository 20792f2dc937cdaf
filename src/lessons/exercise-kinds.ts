// The words and the form of each kind of exercise. The page loads this, so it imports no solver: see `examiners.ts`.
import type { DeckScene, Goal, GoalOf } from '../documents/deck';
import type { GraphDocument } from '../documents/graph-document';
import { grouped } from '../graph/wording';
import { FIRST_SETUP, type RobotSetup } from '../robots/setup';
import { WORK } from '../solvers/programs/program';
import { VARIANTS } from '../visibility/variants';
import {
  A_PART,
  A_PROGRAM,
  A_SET,
  A_SUBSET,
  AN_EDGE,
  NAMED_PAIRS,
  SLIDES,
  type AnswerForm,
} from './answer-forms';

/** On a larger graph, a change would take too long to mark. A program's rivals are as slow on this many. */
const MOST_VERTICES = { breed: 200, program: 1000 };

interface Control<Value> {
  readonly label: string;
  readonly value: Value;
  goalWith(value: Value): Goal;
}

/** One control of the author's form. A count goes up to the number of vertices, unless it has a `max`. */
export type GoalField =
  | ({ readonly control: 'count'; readonly min: number; readonly max?: number } & Control<number>)
  | ({ readonly control: 'lines' } & Control<string>)
  | ({ readonly control: 'algorithm' } & Control<string>)
  | ({ readonly control: 'switch' } & Control<boolean>);

export interface ExerciseKind<Of extends Goal = Goal> {
  readonly title: string;
  readonly answer: AnswerForm;
  /** A show hides μ and the verdict, unless the author says otherwise. */
  readonly concealed: boolean;
  /** The goal holds vertex numbers, so it cannot outlive a change of graph. */
  readonly namesVertices: boolean;
  /** What the board may add to the feedback: whether the set is valid, and which vertices can be added. */
  readonly shows: { readonly verdict: boolean; readonly addable: boolean };
  /** Whether an author is offered it for this scene. */
  fits(scene: DeckScene): boolean;
  firstGoal(scene: DeckScene): Of;
  fields(goal: Of, document: GraphDocument): GoalField[];
  prompt(goal: Of, document: GraphDocument): string;
  /** The name of the algorithm whose score stands beside the student's. */
  rival?(goal: Of): string;
}

const isOfRobots = ({ moment }: DeckScene): boolean => moment?.kind === 'robots';

function withRule(prompt: string, { variant }: GraphDocument): string {
  const { isClassic, title, rule } = VARIANTS[variant];
  return isClassic ? prompt : `${prompt} The rule is ${title.toLowerCase()}: ${rule}`;
}

function robotPrompt({ question, goal, objective, variant }: RobotSetup, fewest: boolean): string {
  const inSight = VARIANTS[variant].everyPath ? 'in general position' : 'in sight';
  if (question === 'patrol')
    return `Slide the robots until every vertex has been visited, keeping them ${inSight}.`;
  if (question === 'stay')
    return `Slide the robots onto the squares, keeping them in sight${fewest ? ', in the fewest slides' : ''}.`;
  const least = fewest ? `, in the fewest ${objective === 'rounds' ? 'rounds' : 'moves'}` : '';
  return `Slide the robots ${goal.length > 0 ? 'onto the squares' : 'until each sees every other'}${least}.`;
}

const sizeField = (goal: GoalOf<'reach' | 'breed' | 'program'>): GoalField[] => [
  { control: 'count', label: 'Size', min: 1, value: goal.size, goalWith: (size) => ({ ...goal, size }) },
];

const isClassicUpTo =
  (vertices: number) =>
  (scene: DeckScene): boolean =>
    !isOfRobots(scene) && VARIANTS[scene.document.variant].isClassic && scene.document.graph.n <= vertices;

const ABOUT_SETS = {
  concealed: true,
  namesVertices: false,
  shows: { verdict: true, addable: true },
  fits: (scene: DeckScene) => !isOfRobots(scene),
  fields: () => [],
};

/** The board of a scene that has no task. */
export const FREE_PLAY: Pick<ExerciseKind, 'answer' | 'shows'> = { answer: A_SET, shows: ABOUT_SETS.shows };

/** In the order of the author's menu. */
export const EXERCISE_KINDS: { readonly [Kind in Goal['kind']]: ExerciseKind<GoalOf<Kind>> } = {
  reach: {
    ...ABOUT_SETS,
    title: 'Reach a size',
    answer: A_SET,
    firstGoal: ({ document }) => ({ kind: 'reach', size: document.set.length + 1 }),
    fields: sizeField,
    prompt: ({ size }, document) =>
      withRule(`Choose ${size} or more vertices that make a valid set.`, document),
  },
  largest: {
    ...ABOUT_SETS,
    title: 'Find a largest set',
    answer: A_SET,
    firstGoal: () => ({ kind: 'largest' }),
    prompt: (_, document) => withRule('Choose a valid set that is as large as possible.', document),
  },
  maximal: {
    ...ABOUT_SETS,
    title: 'Find a maximal set that is not largest',
    answer: A_SET,
    firstGoal: () => ({ kind: 'maximal' }),
    prompt: (_, document) =>
      withRule(
        'Choose a valid set to which no vertex can be added, and which is still not a largest one.',
        document,
      ),
  },
  pairs: {
    ...ABOUT_SETS,
    title: 'Name the invisible pairs',
    answer: NAMED_PAIRS,
    shows: { verdict: false, addable: false },
    firstGoal: () => ({ kind: 'pairs' }),
    prompt: (_, document) => withRule('Name every invisible pair.', document),
  },
  remove: {
    ...ABOUT_SETS,
    title: 'Mend the set by removing the fewest',
    answer: A_SUBSET,
    shows: { verdict: true, addable: false },
    firstGoal: () => ({ kind: 'remove' }),
    prompt: (_, document) =>
      withRule('Make the set valid by unchoosing as few vertices as possible.', document),
  },
  edge: {
    ...ABOUT_SETS,
    title: 'Mend the set by adding an edge',
    answer: AN_EDGE,
    shows: { verdict: true, addable: false },
    firstGoal: () => ({ kind: 'edge' }),
    prompt: (_, document) => withRule('Make the set valid by adding one edge.', document),
  },
  hide: {
    ...ABOUT_SETS,
    title: 'Hide a pair from each other',
    answer: A_SET,
    namesVertices: true,
    shows: { verdict: false, addable: false },
    fits: (scene) => !isOfRobots(scene) && !!scene.pair,
    firstGoal: ({ pair = [0, 1] }) => ({ kind: 'hide', pair, atMost: 4 }),
    fields: (goal) => [
      {
        control: 'count',
        label: 'Chosen at most',
        min: 2,
        value: goal.atMost,
        goalWith: (atMost) => ({ ...goal, atMost }),
      },
    ],
    prompt: ({ pair, atMost }, document) =>
      withRule(
        `Make ${pair.map((v) => document.labels[v]).join(' and ')} invisible to each other, with at most ${atMost} vertices chosen in all.`,
        document,
      ),
  },
  beat: {
    ...ABOUT_SETS,
    title: 'Beat an algorithm',
    answer: A_SET,
    firstGoal: () => ({ kind: 'beat', algorithm: 'random' }),
    fields: (goal) => [
      {
        control: 'algorithm',
        label: 'Rival',
        value: goal.algorithm,
        goalWith: (algorithm) => ({ ...goal, algorithm }),
      },
    ],
    prompt: (_, document) => withRule('Find a larger valid set than the algorithm’s.', document),
    rival: ({ algorithm }) => algorithm,
  },
  breed: {
    ...ABOUT_SETS,
    title: 'Mend the genetic algorithm',
    answer: A_PART,
    concealed: false,
    fits: isClassicUpTo(MOST_VERTICES.breed),
    firstGoal: ({ document }) => ({ kind: 'breed', size: document.set.length + 1 }),
    fields: sizeField,
    prompt: ({ size }) =>
      `Change one part of the genetic algorithm, so that it breeds a valid set of ${size} or more.`,
  },
  program: {
    ...ABOUT_SETS,
    title: 'Write a program',
    answer: A_PROGRAM,
    concealed: false,
    fits: isClassicUpTo(MOST_VERTICES.program),
    firstGoal: ({ document }) => ({
      kind: 'program',
      size: document.set.length + 1,
      work: 100,
      samples: 'grid:9,9\ntorus:8,8\ntree:random,60,1',
    }),
    fields: (goal) => [
      { ...sizeField(goal)[0], label: 'Size to reach' },
      {
        control: 'count',
        label: `${WORK.label} (100 is about ½ s)`,
        min: 1,
        max: 10_000,
        value: goal.work,
        goalWith: (work) => ({ ...goal, work }),
      },
      {
        control: 'lines',
        label: 'Sample graphs, one family a line',
        value: goal.samples,
        goalWith: (samples) => ({ ...goal, samples }),
      },
    ],
    prompt: ({ size, work }) =>
      `Write a program that finds a valid set of ${size} or more on this graph, with a work budget of ${grouped(work)}.`,
  },
  robots: {
    title: 'Slide the robots by hand',
    answer: SLIDES,
    concealed: false,
    namesVertices: false,
    shows: { verdict: false, addable: false },
    fits: isOfRobots,
    firstGoal: () => ({ kind: 'robots', fewest: true }),
    fields: (goal, { robots }) =>
      robots?.question === 'patrol'
        ? []
        : [
            {
              control: 'switch',
              label: 'Only a shortest plan counts',
              value: goal.fewest,
              goalWith: (fewest) => ({ ...goal, fewest }),
            },
          ],
    prompt: ({ fewest }, { robots }) => robotPrompt(robots ?? FIRST_SETUP, fewest),
  },
};

/** The record whose methods take this goal. */
export const exerciseKind = ({ kind }: Goal): ExerciseKind => EXERCISE_KINDS[kind];
