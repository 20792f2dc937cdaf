import { useMemo, useState, type ReactElement } from 'react';
import type { Exercise } from '../../../documents/deck';
import type { Answer } from '../../../documents/hand-in';
import { addEdge } from '../../../graph/edits';
import { counted, listed } from '../../../graph/wording';
import { exerciseKind } from '../../../lessons/exercise-kinds';
import type { Mark } from '../../../lessons/marking';
import { slid } from '../../../robots/plan';
import type { Marks } from '../../../visibility/marks';
import { MiniGraph } from '../../canvas/MiniGraph';
import { Pager } from '../../controls/Pager';
import { useChecked, useMarks } from '../../verdict/analysis';
import type { Marked } from './use-marking';

const PAGE = 12;

interface Heap {
  readonly mark: Mark;
  readonly answer: Answer;
  readonly names: string[];
}

function AnswerCard({
  exercise: { document, task },
  heap,
  named,
}: {
  readonly exercise: Exercise;
  readonly heap: Heap;
  readonly named: boolean;
}): ReactElement {
  const { mark, answer, names } = heap;
  const form = exerciseKind(task.goal).answer;
  const edge = form.addsEdge ? answer.pairs.at(0) : undefined;
  const diagram = useMemo(() => (edge ? addEdge(document, edge) : document), [document, edge]);
  const verdict = useMarks(useChecked(diagram.graph, answer.set, document.variant), undefined, null, false);
  const marks = useMemo(
    (): Marks =>
      form.namesPairs
        ? { chosen: answer.set, pairs: answer.pairs.slice(0, 60) }
        : form.slidesRobots
          ? {
              chosen: answer.pairs.reduce(slid, answer.set),
              trails: answer.pairs,
              goal: document.robots?.goal,
            }
          : {
              ...verdict,
              selectedEdge: edge,
              leaving: form.onlyRemoves ? document.set.filter((v) => !answer.set.includes(v)) : [],
            },
    [form, answer, verdict, edge, document],
  );
  const told = form.byPairs
    ? answer.pairs.map((pair) => pair.map((v) => document.labels[v]).join('–'))
    : answer.set.map((v) => document.labels[v]);
  return (
    <li className={`card stack answer-card ${mark.outcome}`}>
      <MiniGraph {...{ diagram, marks }} width={216} height={180} label={listed(told, 30) || 'Nothing'} />
      <p>
        <strong>
          {mark.outcome === 'right' ? '✓ ' : mark.outcome === 'wrong' ? '✗ ' : ''}
          {mark.note}
        </strong>
      </p>
      <p className="hint">{named ? listed(names, 6) : counted(names.length, 'student')}</p>
    </li>
  );
}

/** The different answers to one exercise side by side, the most common first. */
export function AnswerWall({
  exercise,
  column,
  marked,
  named,
}: {
  readonly exercise: Exercise;
  readonly column: number;
  readonly marked: readonly Marked[];
  readonly named: boolean;
}): ReactElement {
  const [wanted, setPage] = useState(0);
  const heaps = useMemo(() => {
    const byAnswer = new Map<string, Heap>();
    for (const { handIn, marks } of marked) {
      const mark = marks[column];
      if (!mark?.answer) continue;
      const text = JSON.stringify(mark.answer);
      if (!byAnswer.has(text)) byAnswer.set(text, { mark, answer: mark.answer, names: [] });
      byAnswer.get(text)?.names.push(handIn.name);
    }
    return [...byAnswer].sort(([, a], [, b]) => b.names.length - a.names.length);
  }, [marked, column]);
  const page = wanted * PAGE < heaps.length ? wanted : 0;
  if (heaps.length === 0) return <p className="hint">Nobody has an answer to this one that can be drawn.</p>;
  return (
    <>
      <ul className="answer-wall" aria-label="Answers">
        {heaps.slice(page * PAGE, (page + 1) * PAGE).map(([text, heap]) => (
          <AnswerCard key={text} {...{ exercise, heap, named }} />
        ))}
      </ul>
      <Pager name="answers" page={page} size={PAGE} total={heaps.length} onChange={setPage} />
    </>
  );
}
