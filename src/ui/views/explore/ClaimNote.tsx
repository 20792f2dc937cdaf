import type { ReactElement } from 'react';
import { useDoubt } from '../../../state/claims';
import { isAbout } from '../../../state/solving';
import { useDocument } from '../../../state/workspace';
import { VARIANTS } from '../../../visibility/variants';
import type { Knowledge } from '../../verdict/analysis';

/** What became of the value that a file, a link or a backup claimed. */
export function ClaimNote({ bounds }: Pick<Knowledge, 'bounds'>): ReactElement | null {
  const document = useDocument();
  const doubt = useDoubt((state) => (isAbout(state.doubt, document) ? state.doubt : null));
  if (!doubt || !bounds) return null;
  const { value, proving } = doubt;
  const { symbol } = VARIANTS[document.variant];
  const isWrong = value < bounds.lower.value || value > bounds.upper.value;
  let outcome = `It could not be proved here in the time allowed. “Find ${symbol}” tries again.`;
  if (isWrong) outcome = 'That is wrong.';
  else if (bounds.lower.value === bounds.upper.value) outcome = 'It has been proved again here.';
  else if (proving) outcome = 'Trying to prove it again…';
  return (
    <p className={isWrong ? 'hint bad' : 'hint'} role="status" aria-label="Claim">
      This graph came with the claim that {symbol} is {value}. {outcome}
    </p>
  );
}
