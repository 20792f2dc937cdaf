import { shown } from '../../graph/text';
import type { Ambiguity, ReadChoices } from '../reading';
import { fail } from './text';

/** Each question has the readings NAME and no-NAME. An answer says how a line was read, and labels a button. */
const QUESTIONS = {
  header: {
    yes: ['was read as column names', 'Read it as column names'],
    no: ['was read as part of the graph, not as column names', 'Read it as part of the graph'],
  },
  title: {
    yes: ['was skipped as a title', 'Skip it as a title'],
    no: ['was read as part of the graph, not as a title', 'Read it as part of the graph'],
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
} as const;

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

export function checkReadings({ readings = [] }: ReadChoices): void {
  const names = [
    ...Object.keys(QUESTIONS).flatMap((name) => [name, `no-${name}`]),
    ...Object.keys(CODE_PAGES),
  ];
  const unknown = readings.find((name) => !names.includes(name));
  if (unknown !== undefined) fail(`Unknown reading ${shown(unknown)}; choose from ${names.join(', ')}.`);
}

/** What a reader has to tell the user, and the user's answers so far. */
export class Notes {
  readonly warnings: string[] = [];
  readonly ambiguities: Ambiguity[] = [];

  constructor(private readonly choices: ReadChoices) {}

  warn(sentence: string): void {
    if (!this.warnings.includes(sentence)) this.warnings.push(sentence);
  }

  /** The user's answer, if there is one. */
  answer(question: Question): boolean | undefined {
    const name = this.choices.readings?.findLast((given) => given === question || given === `no-${question}`);
    return name === undefined ? undefined : name === question;
  }

  /**
   * The user's answer, or else the guess. An unsure guess is reported with the other reading;
   * so is an answer, which can then be taken back.
   */
  decide(question: Question, line: number, guess: boolean, unsure = true): boolean {
    const answer = this.answer(question);
    const yes = answer ?? guess;
    if (unsure || answer !== undefined) {
      const [taken, other] = yes ? (['yes', 'no'] as const) : (['no', 'yes'] as const);
      const names = { yes: question, no: `no-${question}` };
      const texts = QUESTIONS[question];
      this.offerReading(`Line ${line} ${texts[taken][0]}.`, texts[other][1], names[taken], names[other]);
    }
    return yes;
  }

  offerReading(taken: string, label: string, takenName: string, otherName: string): void {
    const kept = (this.choices.readings ?? []).filter((name) => name !== takenName && name !== otherName);
    this.offer(taken, label, { readings: [...kept, otherName] });
  }

  /** The offer keeps the choices already made, so it can be passed to `readGraph` as it is. */
  offer(taken: string, label: string, change: ReadChoices): void {
    const { format, readings, index } = this.choices;
    const made = Object.entries({ format, readings, index }).filter(([, value]) => value !== undefined);
    this.ambiguities.push({ taken, other: { label, choices: { ...Object.fromEntries(made), ...change } } });
  }
}
