import { InputError } from '../../graph/errors';
import { shown } from '../../graph/text';
import type { Ambiguity, Doubt, Offer, ReadChoices } from '../reading';
import { fail } from './text';

/** Each question has the readings NAME and no-NAME. An answer says how a line or the file was read, and labels a button. */
const QUESTIONS = {
  header: {
    yes: ['was read as column names', 'Read it as column names'],
    no: ['was read as part of the graph, not as column names', 'Read it as part of the graph'],
  },
  title: {
    yes: ['was skipped as a title', 'Skip it as a title'],
    no: ['was read as part of the graph, not as a title', 'Do not skip it'],
  },
  counts: {
    yes: ['was read as the size of the graph', 'Read it as the size of the graph'],
    no: ['was read as part of the graph, not as its size', 'Read it as part of the graph'],
  },
  matrix: {
    yes: ['starts a list that was read as an adjacency matrix', 'Read it as a matrix'],
    no: ['starts a list that was read as edges, not as a matrix', 'Read it as edges'],
  },
  neighbours: {
    yes: ['starts a list that was read as the neighbours of each vertex', 'Read it as neighbours'],
    no: ['starts a list that was read as edges, not as neighbours', 'Read it as edges'],
  },
  across: {
    yes: ['was read as a row of sources, above a row of targets', 'Read each column as an edge'],
    no: ['was read as a row by itself, not as a row of sources', 'Read it row by row'],
  },
  split: {
    yes: ['has a cell that was read as a list of neighbours', 'Split such cells into names'],
    no: ['has a cell that was read as one name, not as a list', 'Read each cell as one name'],
  },
  sides: {
    yes: ['starts two columns that were read as two kinds of vertex', 'Keep them as different vertices'],
    no: ['starts two columns in which one name was read as one vertex', 'Read them as the same vertex'],
  },
  missing: {
    yes: ['has a word that was read as a missing value', 'Read it as an empty cell'],
    no: ['has a word that was read as a vertex, not as a missing value', 'Read it as a vertex'],
  },
  ditto: {
    yes: ['has an empty cell that was read as the one above it', 'Fill such cells from above'],
    no: ['has an empty cell, so the other end was read as a lone vertex', 'Leave such cells empty'],
  },
  marks: {
    yes: ['has a keyword or an end mark; such marks were skipped', 'Skip such marks'],
    no: ['was read as part of the graph, with any keyword or end mark', 'Read them as vertices'],
  },
  constant: {
    yes: ['has a cell that is the same in every row; it was ignored', 'Ignore it'],
    no: ['has a cell that is the same in every row; it was read as a vertex', 'Read it as a vertex'],
  },
  footer: {
    yes: ['was skipped as a remark under the table', 'Skip it as a remark'],
    no: ['was read as a vertex, not as a remark', 'Read it as a vertex'],
  },
  placeholder: {
    yes: ['starts a matrix in which a number other than 0 was read as “no edge”', 'Read it as “no edge”'],
    no: ['starts a matrix in which every number but 0 was read as an edge', 'Read it as a weight'],
  },
  paths: {
    yes: ['Footways, cycle paths and the like were read as streets.', 'Take the paths too'],
    no: ['Footways, cycle paths and the like were left out.', 'Take the roads only'],
  },
} as const;

/** At `perhaps` the answer is no, and the other reading is offered; at `open` the user must choose. */
export type Odds = 'no' | 'perhaps' | 'open' | 'probably';

export type Question = keyof typeof QUESTIONS;

/** The encodings that a reading can name, for text that is not Unicode. */
export const CODE_PAGES: Readonly<Record<string, string>> = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1257': 'Baltic',
  macintosh: 'Mac Roman',
  shift_jis: 'Japanese',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
};

export function checkChoices({ readings = [], columns }: ReadChoices): void {
  if (columns && (columns.length !== 2 || columns.includes('')))
    fail('Name two columns, as in "2,3" or "from,to".');
  const names = [
    ...Object.keys(QUESTIONS).flatMap((name) => [name, `no-${name}`]),
    ...Object.keys(CODE_PAGES),
  ];
  const unknown = readings.find((name) => !names.includes(name));
  if (unknown !== undefined) fail(`Unknown reading ${shown(unknown)}; choose from ${names.join(', ')}.`);
}

/** No reading of the file is clearly right. */
export class Unclear extends InputError {
  constructor(readonly doubt: Doubt) {
    super(doubt.question);
  }
}

/** The parts of a table that made the graph. */
export interface Usage {
  readonly rows: readonly { readonly line: number; readonly cells: readonly string[] }[];
  readonly header?: Usage['rows'][number] | null;
  /** The columns of the ends, in a table of edges. */
  readonly ends?: readonly number[];
  /** The columns that were left out, in any other table. */
  readonly skipped?: readonly number[];
  /** A line that gives the size of the graph. */
  readonly sizeLine?: number;
}

/** What a reader has to tell the user, and the user's answers so far. */
export class Notes {
  readonly warnings: string[] = [];
  readonly ambiguities: Ambiguity[] = [];
  usage?: Usage;

  constructor(private readonly choices: ReadChoices) {}

  warn(sentence: string): void {
    if (!this.warnings.includes(sentence)) this.warnings.push(sentence);
  }

  adopt({ warnings, ambiguities }: Notes): void {
    for (const warning of warnings) this.warn(warning);
    this.ambiguities.push(...ambiguities);
  }

  /** The user's answer, if there is one. */
  answer(question: Question): boolean | undefined {
    const name = this.choices.readings?.findLast((given) => given === question || given === `no-${question}`);
    return name === undefined ? undefined : name === question;
  }

  /**
   * The user's answer, or else the guess. Where the file does not tell, `guess` is the question to ask. An unsure
   * guess is reported with the other reading; so is an answer, which can then be taken back.
   */
  decide(question: Question, line: number | null, guess: boolean | string, unsure = true): boolean {
    const answer = this.answer(question);
    const texts = QUESTIONS[question];
    const names = { yes: question, no: `no-${question}` };
    const answers = (['yes', 'no'] as const).map(
      (side) => [texts[side][1], this.withReading(names[side])] as const,
    );
    const yes = answer ?? (typeof guess === 'string' ? this.ask(guess, answers) : guess);
    if (unsure || answer !== undefined) {
      const [taken, other] = yes ? (['yes', 'no'] as const) : (['no', 'yes'] as const);
      this.offerReading(
        line === null ? texts[taken][0] : `Line ${line} ${texts[taken][0]}.`,
        texts[other][1],
        names[taken],
        names[other],
      );
    }
    return yes;
  }

  /** The same, by the odds. `asked` is how to put the question. */
  weigh(question: Question, line: number, odds: Odds, asked: string): boolean {
    return this.decide(question, line, odds === 'open' ? asked : odds === 'probably', odds !== 'no');
  }

  /** Stops reading, with a label and a change of choices for each possible answer. */
  ask(question: string, answers: readonly (readonly [string, ReadChoices])[]): never {
    throw new Unclear({ question, offers: answers.map((answer) => this.offerOf(...answer)) });
  }

  offerReading(taken: string, label: string, takenName: string, otherName: string): void {
    this.offer(taken, label, this.withReading(otherName, takenName));
  }

  offer(taken: string, label: string, change: ReadChoices): void {
    this.ambiguities.push({ taken, other: this.offerOf(label, change) });
  }

  private withReading(name: string, replaced = name): ReadChoices {
    return {
      readings: [...(this.choices.readings ?? []).filter((old) => old !== name && old !== replaced), name],
    };
  }

  /** The offer keeps the choices already made, so it can be passed to `readGraph` as it is. */
  private offerOf(label: string, change: ReadChoices): Offer {
    const { format, readings, columns, index, crop } = this.choices;
    const made = Object.entries({ format, readings, columns, index, crop }).filter(
      ([, value]) => value !== undefined,
    );
    return { label, choices: { ...Object.fromEntries(made), ...change } };
  }
}
