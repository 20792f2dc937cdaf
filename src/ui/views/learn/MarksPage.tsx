import { Download, Trash2 } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { isExercise } from '../../../documents/deck';
import type { Found } from '../../../documents/hand-in-pile';
import { writeCsv } from '../../../formats/cells/csv-cell';
import { counted } from '../../../graph/wording';
import type { Mark } from '../../../lessons/marking';
import { promptOf, titleOf } from '../../../lessons/wording';
import type { OpenDeck } from '../../../state/decks';
import { notify } from '../../../state/notices';
import { addToPile, stopAwaiting, usePiles } from '../../../state/piles';
import { Button } from '../../controls/Button';
import { DataTable } from '../../controls/DataTable';
import { Select, Switch } from '../../controls/fields';
import { download } from '../../controls/files';
import { Prose } from '../../controls/Prose';
import { AnswerWall } from './AnswerWall';
import { HandInIntake } from './HandInIntake';
import { useMarking, type Marked, type Paper } from './use-marking';

const WORDS: Readonly<Record<Mark['outcome'], string>> = {
  right: '✓ right',
  wrong: '✗ wrong',
  blank: '– no answer',
  void: '! does not fit',
  unmarked: '? not marked',
};
const NO_PILE: readonly Found[] = [];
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
export function MarksPage({ open: { key, present: deck } }: { readonly open: OpenDeck }): ReactElement {
  const pile = usePiles((piles) => piles[deck.id]) ?? NO_PILE;
  useEffect(() => stopAwaiting(deck.id), [deck.id]);
  const { papers, refused } = useMemo(() => sortPile(pile, deck.id), [pile, deck.id]);
  const marked = useMarking(deck, papers);
  const exercises = deck.scenes.filter(isExercise);
  const titles = exercises.map((exercise) => `${deck.scenes.indexOf(exercise) + 1}. ${titleOf(exercise)}`);
  const [wanted, setColumn] = useState(0);
  const column = Math.min(wanted, exercises.length - 1);
  const [named, setNamed] = useState(true);
  const isDone = marked.length === papers.length;
  const isRepeated = ({ handIn }: Marked): boolean =>
    papers.filter((other) => other.handIn.name === handIn.name).length > 1;

  const save = (): void => {
    const header = [
      'Name',
      'Right',
      'Of',
      ...titles.flatMap((title) => [title, `${title}: why`]),
      'Source',
      'Problem',
    ];
    const rows = marked.map((one) => [
      one.handIn.name,
      one.score,
      exercises.length,
      ...one.marks.flatMap(({ outcome, note }) => [outcome, note]),
      one.source,
      isRepeated(one) ? 'This name has handed in more than once' : '',
    ]);
    const rest = refused.map(({ source, fault }) => [...header.slice(2).map(() => null), source, fault]);
    // The byte-order mark lets Excel read names that are not ASCII.
    download(`${deck.title} marks`, 'csv', `\ufeff${writeCsv([header, ...rows, ...rest])}`);
  };
  const clear = (): void => {
    usePiles.setState({ [deck.id]: NO_PILE });
    notify('The hand-ins are cleared.', 'info', { label: 'Undo', run: () => addToPile(deck.id, pile) });
  };
  return (
    <div className="page">
      <div className="contents stack">
        <p className="hint">
          <a href="#/learn">Learn</a> › <a href={`#/learn/deck/${key}`}>{deck.title}</a>
        </p>
        <h2>Mark hand-ins</h2>
        <HandInIntake deckId={deck.id} />
        <div className="row">
          <p className="grow" role="status" aria-label="Marking" aria-busy={!isDone}>
            {pile.length === 0
              ? 'Every answer is checked again here. Hand-ins stay only until this tab closes, so save the CSV.'
              : `${counted(marked.length, 'hand-in')} marked${isDone ? '' : ` of ${papers.length}…`}${refused.length > 0 ? `; ${refused.length} could not be used` : ''}.`}
          </p>
          {pile.length > 0 && (
            <>
              <Button icon={Download} disabled={!isDone} onClick={save}>
                Save as CSV
              </Button>
              <Button icon={Trash2} look="quiet" onClick={clear}>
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
        {marked.length > 0 && exercises.length > 0 && (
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
                ]}
                items={marked}
                pageSize={25}
                cells={(one) => [
                  <>
                    {one.handIn.name}
                    {isRepeated(one) && <span className="hint">More than once; this is {one.source}</span>}
                  </>,
                  `${one.score} of ${exercises.length}`,
                  ...one.marks.map(({ outcome, note }) => (
                    <span className={outcome}>
                      {WORDS[outcome]}
                      {outcome !== 'blank' && <span className="hint">{note}</span>}
                    </span>
                  )),
                ]}
              />
            </div>
            <h3>The answers side by side</h3>
            <div className="row bottom">
              <Select
                label="Exercise"
                value={String(column)}
                options={titles.map((label, i) => ({ value: String(i), label }))}
                onChange={(value) => setColumn(Number(value))}
              />
              <Switch label="Show names" value={named} onChange={setNamed} />
            </div>
            <p>
              <Prose text={promptOf(exercises[column])} />
            </p>
            <AnswerWall key={column} exercise={exercises[column]} {...{ column, marked, named }} />
          </>
        )}
      </div>
    </div>
  );
}
