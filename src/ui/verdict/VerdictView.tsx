import { CircleCheck, CircleDashed, CircleHelp, CircleX, Lightbulb } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import type { Pair } from '../../graph/graph';
import { vertexCount } from '../../graph/wording';
import { useFocus } from '../../state/workspace/focus';
import { pairCount, unpackPairs } from '../../visibility/check';
import { VARIANTS } from '../../visibility/variants';
import { Button } from '../controls/Button';
import { Problem } from '../controls/fields';
import { Pager } from '../controls/Pager';
import { Term } from '../controls/Term';
import { useAnswer } from '../controls/use-answer';
import { askLater, type Checked } from './analysis';
import { blockedBy, headline, tally } from './verdict-words';

interface Props {
  readonly checked: Checked;
  /** μ, when it is proved. */
  readonly mu?: number | null;
}

function Outlook({ checked: { review, variant, set }, mu }: Props): ReactElement | null {
  if (!review?.valid) return null;
  if (set.length === mu && mu > 0)
    return (
      <>
        ; <Term>maximum</Term>: no set is larger
      </>
    );
  if (!review.maximal) {
    return (
      <>
        ; not <Term>maximal</Term>: {vertexCount(review.addable.length)} could{' '}
        {review.addable.length > 1 && 'each '}be added
      </>
    );
  }
  if (!VARIANTS[variant].closedUnderSubsets) return <>; no single vertex can be added</>;
  return (
    <>
      ; <Term>maximal</Term>: no vertex can be added
    </>
  );
}

/** The verdict on a set, announced to screen readers as it changes. */
export function VerdictView({
  checked,
  mu,
  quiet = false,
  asideForProofs,
}: Props & {
  readonly quiet?: boolean;
  /** The canvas beside it shows a bound's evidence in place of the set, when one is open. */
  readonly asideForProofs?: boolean;
}): ReactElement {
  const { review, failure } = checked;
  const isAside = useFocus(
    ({ exhibit }) =>
      !!asideForProofs &&
      !!exhibit &&
      String(exhibit.marks.chosen?.toSorted((a, b) => a - b)) !== String(checked.set),
  );
  if (isAside)
    return (
      <div className="verdict aside">
        <Lightbulb aria-hidden />
        <div role="status" aria-label="Verdict">
          <strong>A proof is on show</strong>
          <p>Your own set is back when you close it.</p>
        </div>
      </div>
    );
  const [state, Icon] = !review
    ? checked.concealed
      ? ['concealed', CircleHelp]
      : ['pending', CircleDashed]
    : review.valid
      ? checked.set.length === 0
        ? ['empty', CircleDashed]
        : ['valid', CircleCheck]
      : ['invalid', CircleX];
  return (
    <div className={`verdict ${state}`}>
      <Icon aria-hidden />
      <div
        role="status"
        aria-label="Verdict"
        aria-busy={quiet || (!review && !failure && !checked.concealed)}
      >
        <strong>{headline(checked)}</strong>
        <p>
          {tally(checked)}
          <Outlook checked={checked} mu={mu} />
        </p>
      </div>
      {failure && (
        <Problem>
          {failure.message}{' '}
          <Button look="link" onClick={failure.retry}>
            Check again
          </Button>
        </Problem>
      )}
    </div>
  );
}

const PAGE = 5;

interface ListProps {
  readonly checked: Checked;
  readonly labels: readonly string[];
  readonly open: Pair | null;
  onOpen(pair: Pair | null): void;
}

/** Every invisible pair with its blockers, a page at a time. */
export function PairList({ checked, labels, open, onOpen }: ListProps): ReactElement | null {
  const [wanted, setPage] = useState(0);
  const total = checked.review ? pairCount(checked.review.pairs) : 0;
  const page = wanted * PAGE < total ? wanted : 0;
  const pairs = useMemo(
    () => (checked.review ? unpackPairs(checked.review.pairs, page * PAGE, (page + 1) * PAGE) : []),
    [checked.review, page],
  );
  const { graph, set, variant } = checked;
  const ask = useMemo(
    () => (pairs.length > 0 ? () => askLater((api) => api.blockersOf(graph, set, variant, pairs)) : null),
    [graph, set, variant, pairs],
  );
  const blockers = useAnswer(ask).value;
  if (total === 0) return null;
  return (
    <div>
      <ul className="pairs" aria-label="Invisible pairs">
        {pairs.map((pair, i) => {
          const isOpen = !!open && pair.every((end) => open.includes(end));
          return (
            <li key={pair.join()}>
              <button
                type="button"
                aria-pressed={isOpen}
                title="Show why"
                onClick={() => onOpen(isOpen ? null : pair)}
              >
                <strong>
                  {labels[pair[0]]} – {labels[pair[1]]}
                </strong>{' '}
                <span>{blockers && blockedBy(blockers[i], labels, 3)}</span>
              </button>
            </li>
          );
        })}
      </ul>
      <Pager name="pairs" page={page} size={PAGE} total={total} onChange={setPage} />
    </div>
  );
}
