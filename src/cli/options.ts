import { parseArgs } from 'node:util';
import { InputError } from '../graph/errors';
import { readNumber, type NumberParameter } from '../graph/parameters';

/** Every flag of every command. `value` names what follows it; a flag without one is a switch. */
const FLAGS = {
  family: { value: 'SPEC', help: 'generate the graph, as in grid:10,10' },
  format: { value: 'NAME', help: 'read the input as this format instead of detecting it' },
  reading: { value: 'NAME', help: 'take the other reading of an ambiguous file' },
  columns: {
    value: 'A,B',
    help: 'the two columns of a table that hold the ends, by name or by number from 1',
  },
  crop: {
    value: 'LEFT,TOP,WIDTH,HEIGHT',
    help: 'take a part of a map, in cells or in metres from its north-west corner',
  },
  algorithm: { value: 'NAME', help: 'the algorithm to run (default auto), or a program’s file: ./mine.js' },
  algorithms: { value: 'A,B', help: 'the algorithms to run (default random,hypergraph,genetic)' },
  variant: { value: 'NAME', help: 'the kind of visibility (default mutual)' },
  seed: { value: 'N', help: 'the seed of all randomness (default 1)' },
  'time-limit': { value: 'SECONDS', help: 'stop each graph after this long, keeping the best set' },
  steps: { value: 'N', help: 'a budget in steps, which gives the same result on every machine' },
  target: { value: 'SIZE', help: 'stop at a set of this size' },
  param: {
    value: 'KEY=VALUE',
    help: 'set a parameter of the algorithm; cross and mutate also take a program’s file',
  },
  set: { value: 'A,B,C', help: 'vertex labels; put "quotes" around a label that holds a comma' },
  to: { value: 'FORMAT', help: 'the format to write' },
  size: { value: 'K', help: 'for cnf: the formula is satisfiable if a valid set of K or more exists' },
  from: { value: 'A,B,C', help: 'the labels of the vertices on which the robots start' },
  robots: { value: 'K', help: 'scatter this many robots at random instead' },
  objective: { value: 'NAME', help: 'rounds (the default) or distance' },
  'keep-visible': { help: 'move one robot at a time, and keep every position valid' },
  suite: { value: 'NAME', help: 'a generated suite: paper, quick or n1000' },
  runs: { value: 'N', help: 'runs of each algorithm on each graph (default 1)' },
  jobs: { value: 'N', help: 'threads to use (default: 1 for solve, one a core for experiment)' },
  host: { value: 'ADDRESS', help: 'listen here; 0.0.0.0 opens the app to the room (default 127.0.0.1)' },
  port: { value: 'N', help: 'the port (default: the first free one from 4173; 0 picks any)' },
  json: { help: 'print JSON, one line each' },
  csv: { help: 'print CSV, one row a run' },
} as const;

export type Flag = keyof typeof FLAGS;

export interface Command {
  readonly name: string;
  /** What it takes besides flags, as shown in help. */
  readonly operands: '' | '[FILE|-]' | '[FILE...]';
  readonly summary: string;
  readonly flags: readonly Flag[];
  /** The value and the help of each flag that means something of its own here. */
  readonly rewords?: Partial<Record<Flag, readonly [value: string, help: string]>>;
  /** Resolves to the exit code. */
  run(options: Options): Promise<number>;
}

export function describeFlag(flag: Flag, { rewords }: Pick<Command, 'rewords'> = {}): [string, string] {
  const own = rewords?.[flag];
  const record = own ? { value: own[0], help: own[1] } : FLAGS[flag];
  return ['value' in record ? `--${flag} ${record.value}` : `--${flag}`, record.help];
}

export class Options {
  readonly files: string[] = [];
  private readonly values = new Map<string, string[]>();

  constructor(command: Command, args: string[]) {
    const options = Object.fromEntries(
      command.flags.map((flag) => [flag, { type: 'value' in FLAGS[flag] ? 'string' : 'boolean' } as const]),
    );
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === 'positional') this.files.push(token.value);
      if (token.kind !== 'option') continue;
      const { name, rawName, value } = token;
      if (!Object.hasOwn(options, name))
        throw new InputError(`${command.name} has no flag ${rawName}; see sightline ${command.name} --help.`);
      if (options[name].type === 'boolean' && value !== undefined)
        throw new InputError(`${rawName} takes no value.`);
      if (
        options[name].type === 'string' &&
        (value === undefined || (!token.inlineValue && value.startsWith('--')))
      ) {
        throw new InputError(`${rawName} needs a value.`);
      }
      this.values.set(name, [...(this.values.get(name) ?? []), value ?? '']);
    }
    const most = { '': 0, '[FILE|-]': 1, '[FILE...]': Infinity }[command.operands];
    if (this.files.length > most)
      throw new InputError(
        `${command.name} takes ${most === 0 ? 'no' : 'one'} file, but got "${this.files[most]}"${most === 0 ? '' : ' too'}.`,
      );
  }

  has(flag: Flag): boolean {
    return this.values.has(flag);
  }

  all(flag: Flag): string[] {
    return this.values.get(flag) ?? [];
  }

  text(flag: Flag): string | undefined {
    return this.all(flag).at(-1);
  }

  required(flag: Flag): string {
    const value = this.text(flag);
    if (value === undefined) throw new InputError(`${describeFlag(flag)[0]} is required.`);
    return value;
  }

  number(flag: Flag, range: Pick<NumberParameter, 'kind' | 'min' | 'max'>): number | undefined {
    const value = this.text(flag);
    return value === undefined ? undefined : readNumber({ ...range, label: `--${flag}`, default: 0 }, value);
  }
}

export const POSITIVE = { kind: 'integer', min: 1, max: 1e12 } as const;
export const JOBS = { ...POSITIVE, max: 256 } as const;
