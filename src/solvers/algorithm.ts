import type { Graph } from '../graph/graph';
import { MOST_TABLED_VERTICES, tooLargeFor } from '../graph/limits';
import {
  readValues,
  type ChoiceParameter,
  type GivenValues,
  type ParameterTable,
  type ValuesOf,
} from '../graph/parameters';
import type { Random } from '../graph/random';
import type { Bound } from '../visibility/bound';
import type { Variant } from '../visibility/variants';
import type { Watcher } from './playback/frame';
import type { Halt, Printed } from './programs/halt';

/** What a run has established so far. The driver keeps it current between steps. */
export interface Standing {
  /** The largest set that has passed the plain check, from this run or offered by another worker. */
  readonly set: readonly number[];
  readonly upper: Bound;
}

/** All that a solver gets to see. There is no clock in it: only the driver knows the time. */
export interface Context<Values = GivenValues> {
  readonly graph: Graph;
  readonly variant: Variant;
  readonly parameters: Values;
  readonly random: Random;
  readonly standing: Standing;
  /** Takes frames for the player. Being watched must change neither the steps nor the random numbers drawn. */
  readonly watcher?: Watcher;
}

/** The genetic algorithm's fittest individual as it stands, valid or not. */
export interface Unrepaired {
  readonly set: readonly number[];
  readonly invisiblePairs: number;
}

/** The sizes that an evolution has reached so far. */
export interface Breeding {
  /** The largest valid individual of the first generation, and of any; 0 where there is none. */
  readonly first: number;
  readonly largest: number;
  /** The result of the same run with no generations: the first population, and the final repair. */
  readonly withoutGenerations: number;
}

/** What a solver yields after a step: a fixed amount of work, a few milliseconds at most. */
export interface Report {
  /** A candidate. The driver keeps it if it is the largest so far and passes the plain check. */
  readonly set?: readonly number[];
  /** A proved upper bound. The driver keeps the lowest. */
  readonly upper?: Bound;
  /** The share of the work that is done, when the solver can tell. */
  readonly done?: number;
  /** What it is busy with, in a few words. */
  readonly phase?: string;
  /** The index of the pseudocode line that produced the set or the bound. */
  readonly line?: number;
  readonly unrepaired?: Unrepaired;
  readonly breeding?: Breeding;
  /** All that a user's program has printed so far, and why it has halted. The run takes no step after a halt. */
  readonly printed?: readonly Printed[];
  readonly halt?: Halt;
  /** Works out a last candidate, should the run be cut short before the next `salvage`. Long work must pause. */
  readonly salvage?: () => readonly number[] | Steps<readonly number[]>;
}

/** Yielded within a step that may be long, so that the run can be stopped there. It does not count as a step. */
export const PAUSE: Report = {};

export type Steps<Return = void> = Generator<Report, Return, undefined>;

/** Runs a generator to its end without pausing. */
export function drain<Return>(steps: Generator<unknown, Return, undefined>): Return {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

/** Passes on the steps of some work, each with a fresh report. */
export function* reportEach<Each, Return>(
  work: Generator<unknown, Return, undefined>,
  report: () => Each,
): Generator<Each, Return> {
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return next.value;
    yield report();
  }
}

/** The parameter of an algorithm that can be done before its method has been seen. */
export const shortcuts = (help: string): ChoiceParameter => ({
  kind: 'choice',
  label: 'Shortcuts',
  default: 'on',
  choices: ['on', 'off'],
  help,
});

interface Description {
  readonly name: string;
  readonly title: string;
  /** One sentence for menus and `--help`. */
  readonly summary: string;
  readonly variants: readonly Variant[];
  readonly pseudocode: readonly string[] | ((parameters: GivenValues) => readonly string[]);
  /** The line that proves a bound of this kind, where that is not the line of the report. */
  readonly boundLines?: Readonly<Record<string, number>>;
  /** Where several methods take turns, the one that each line belongs to. */
  readonly methods?: readonly string[];
  /** Parameters that **Watch** sets, unless the user has. */
  readonly whenWatched?: GivenValues;
  /** The largest graph that it takes. Unless it says otherwise, it is held to keep tables of all pairs. */
  readonly mostVertices?: number;
  /** The time limit when none is given. Absent when the parameters alone bound the work. */
  readonly defaultSeconds?: number;
  /** The parameter that only says how long to go on. An equal time budget sets it to its maximum. */
  readonly effort?: string;
  /** Reports its own upper bounds, so the driver need not work out the simple ones. */
  readonly proves?: boolean;
  /** Its frames tell the whole run. Otherwise the player adds one for each better set or bound that they pass over. */
  readonly tellsAll?: boolean;
  /** A run that is cut short with nothing keeps nothing, where any other gets a trivial set. */
  readonly isUnaided?: boolean;
  /** Fetches what is loaded on use. The driver awaits it before the first step. */
  readonly load?: () => Promise<void>;
}

export interface Algorithm extends Description {
  readonly parameters: ParameterTable;
  readonly mostVertices: number;
  run(context: Context): Steps;
}

/** Why the algorithm cannot take a graph of that size, if so. */
export function sizeRefusal({ title, mostVertices }: Algorithm, { n }: Graph): string | undefined {
  return n > mostVertices ? `${tooLargeFor(title, mostVertices, n)} Use auto instead.` : undefined;
}

/** Ties the types of `run`'s parameter values to the table. */
export function defineAlgorithm<Table extends ParameterTable>(
  record: Description & { readonly parameters: Table; run(context: Context<ValuesOf<Table>>): Steps },
): Algorithm {
  return {
    mostVertices: MOST_TABLED_VERTICES,
    ...record,
    run: (context) =>
      record.run({ ...context, parameters: readValues(record.title, record.parameters, context.parameters) }),
  };
}
