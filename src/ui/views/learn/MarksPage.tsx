import { Download, Trash2 } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { answerTo } from '../../../documents/hand-in';
import type { Found } from '../../../documents/pile';
import { writeCsv } from '../../../formats/cells/csv-cell';
import { counted } from '../../../graph/wording';
import type { Mark } from '../../../lessons/marking';
import { asksForProgram } from '../../../lessons/programs';
import { promptOf } from '../../../lessons/wording';
import type { OpenDeck } from '../../../state/classroom/decks';
import { clearPile, setWaiting } from '../../../state/classroom/marking';
import { useSaved } from '../../../state/storage/saved';
import { Button } from '../../controls/Button';
import { DataTable } from '../../controls/DataTable';
import { Select, Switch } from '../../controls/fields';
import { download } from '../../controls/files';
import { Prose } from '../../controls/Prose';
import { AnswerWall } from './AnswerWall';
import { HandInIntake } from './HandInIntake';
import { TournamentSection } from './TournamentSection';
import { useMarking, type Marked, type Paper } from './use-marking';

const WORDS: Readonly<Record<Mark['outcome'], string>> = {
  right: '✓ right',
  wrong: '✗ wrong',
  blank: '– no answer',
  void: '! not counted',
  unmarked: '? not marked',
};
const STRAYS = 'Answers to removed exercises';
const byName = new Intl.Collator(undefined, { numeric: true }).compare;

function sortPile(
  pile: readonly Found[],
  deckId: string,
): { papers: Paper[]; refused: { source: string; fault: string }[] } {
  const papers = pile.flatMap((one) => ('handIn' in one && one.handIn.deck.id === deckId ? one : []));
  const refused = pile.flatMap((one) => {
    if ('fault' in one) return one;
    const { deck, name } = one.handIn;
    return deck.id === deckId
      ? []
      : { source: one.source, fault: `It is ${name}’s hand-in for another deck, “${deck.title}”.` };
  });
  return { papers: papers.sort((a, b) => byName(a.handIn.name, b.handIn.name)), refused };
}

/** A class's hand-ins, each answer checked again here: a table, the answers side by side, and a CSV. */
export function MarksPage({ open }: { readonly open: OpenDeck }): ReactElement {
  const { key, present: deck } = open;
  const { found: pile, waiting } = useSaved(open.pile);
  useEffect(() => setWaiting(open.pile, false), [open.pile, waiting]);
  const { papers, refused } = useMemo(() => sortPile(pile, deck.id), [pile, deck.id]);
  const { columns, marked } = useMarking(open, papers);
  const titles = columns.map(({ title }) => title);
  const outOf = columns.filter(({ counts }) => counts).length;
  const hasStrays = marked.some(({ strays }) => strays.length > 0);
  const [wanted, setColumn] = useState(0);
  // The answers that can be drawn.
  const drawn = columns.flatMap(({ exercise }, i) => (asksForProgram(exercise) ? [] : i));
  const column = drawn.includes(wanted) ? wanted : drawn.at(0);
  const [named, setNamed] = useState(true);
  const isDone = marked.length === papers.length;
  const unrun = marked.flatMap(({ marks }) =>
    marks.filter(({ answer }) => answer?.program !== undefined),
  ).length;
  const isRepeated = ({ handIn }: Marked): boolean =>
    papers.filter((other) => other.handIn.name === handIn.name).length > 1;

  const save = (): void => {
    const header = [
      'Name',
      'Right',
      'Of',
      ...titles.flatMap((title) => [title, `${title}: why`]),
      ...(hasStrays ? [STRAYS] : []),
      'Source',
      'Problem',
    ];
    const rows = marked.map((one) => [
      one.handIn.name,
      one.score,
      outOf,
      ...one.marks.flatMap(({ outcome, note }) => [outcome, note]),
      ...(hasStrays ? [one.strays.join('; ')] : []),
      one.source,
      isRepeated(one) ? 'This name has handed in more than once' : '',
    ]);
    const rest = refused.map(({ source, fault }) => [...header.slice(2).map(() => null), source, fault]);
    // The byte-order mark lets Excel read names that are not ASCII.
    download(`${deck.title} marks`, 'csv', `\ufeff${writeCsv([header, ...rows, ...rest])}`);
  };
  return (
    <div className="page">
      <div className="contents stack">
        <p className="hint">
          <a href="#/teach">Teach</a> › <a href={`#/learn/deck/${key}`}>{deck.title}</a>
        </p>
        <h2>Mark hand-ins</h2>
        <HandInIntake pile={open.pile} />
        <div className="row">
          <p className="grow" role="status" aria-label="Marking" aria-busy={!isDone}>
            {pile.length === 0
              ? 'Every answer is checked again here. Hand-ins are kept in this browser until you clear them.'
              : `${counted(marked.length, 'hand-in')} ${unrun > 0 ? 'read' : 'marked'}${isDone ? '' : ` of ${papers.length}…`}${refused.length > 0 ? `; ${refused.length} could not be used` : ''}.`}
            {unrun > 0 && (
              <strong className="bad">
                {' '}
                {counted(unrun, 'program is', 'programs are')} still to be run, below.
              </strong>
            )}
          </p>
          {pile.length > 0 && (
            <>
              <Button icon={Download} disabled={!isDone} onClick={save}>
                Save as CSV
              </Button>
              <Button icon={Trash2} look="quiet" onClick={() => clearPile(open.pile)}>
                Clear
              </Button>
            </>
          )}
        </div>
        {refused.length > 0 && (
          <div className="refused">
            <DataTable
              label="Not used"
              header={['Could not be used', 'Why']}
              items={refused}
              pageSize={8}
              cells={({ source, fault }) => [source, fault]}
            />
          </div>
        )}
        {columns.map(
          ({ exercise, title }) =>
            asksForProgram(exercise) &&
            papers.some(({ handIn }) => answerTo(handIn, exercise)) && (
              <TournamentSection key={title} {...{ open, exercise, title, papers }} />
            ),
        )}
        {marked.length > 0 && columns.length > 0 && (
          <>
            <div className="marks optional">
              <DataTable
                label="Marks"
                header={[
                  'Name',
                  'Right',
                  ...titles.map(
                    (title, i) =>
                      `${title} (${marked.filter(({ marks }) => marks[i]?.outcome === 'right').length}\u00a0right)`,
                  ),
                  ...(hasStrays ? [STRAYS] : []),
                ]}
                items={marked}
                pageSize={25}
                cells={(one) => [
                  <>
                    {one.handIn.name}
                    {isRepeated(one) && <span className="hint">More than once. {one.source}</span>}
                  </>,
                  `${one.score} of ${outOf}`,
                  ...one.marks.map(({ outcome, note }) => (
                    <span className={outcome}>
                      {WORDS[outcome]}
                      {outcome !== 'blank' && <span className="hint">{note}</span>}
                    </span>
                  )),
                  ...(hasStrays ? [one.strays.join('; ')] : []),
                ]}
              />
            </div>
            {outOf < columns.length && (
              <p className="hint">
                Answers to earlier versions and removed exercises are marked, but not counted under “Right”.
              </p>
            )}
          </>
        )}
        {marked.length > 0 && column !== undefined && (
          <>
            <h3>The answers side by side</h3>
            <div className="row bottom">
              <Select
                label="Exercise"
                value={String(column)}
                options={drawn.map((i) => ({ value: String(i), label: titles[i] }))}
                onChange={(value) => setColumn(Number(value))}
              />
              <Switch label="Show names" value={named} onChange={setNamed} />
            </div>
            <p>
              <Prose text={promptOf(columns[column].exercise)} />
            </p>
            <AnswerWall key={column} exercise={columns[column].exercise} {...{ column, marked, named }} />
          </>
        )}
      </div>
    </div>
  );
}
