import type { ReactElement } from 'react';
import { useDocument } from '../../../state/workspace/current';
import { useFindings } from '../../../state/workspace/findings';
import { VARIANTS } from '../../../visibility/variants';
import type { Knowledge } from '../../verdict/analysis';

/** What became of the value or the bound that a file, a link or a backup claimed. */
export function ClaimNote({ bounds }: Pick<Knowledge, 'bounds'>): ReactElement | null {
  const document = useDocument();
  const doubt = useFindings((known) => known.doubt);
  if (!doubt || !bounds) return null;
  const { value, isExact, proving } = doubt;
  const { symbol } = VARIANTS[document.variant];
  const isWrong = value < bounds.lower.value || (isExact && value > bounds.upper.value);
  let outcome = `It could not be proved here in the time allowed. “Keep proving” tries again.`;
  if (isWrong) outcome = 'That is wrong.';
  else if (isExact ? bounds.lower.value === bounds.upper.value : bounds.upper.value <= value)
    outcome = 'It has been proved again here.';
  else if (proving) outcome = 'Trying to prove it again…';
  return (
    <p className={isWrong ? 'hint bad' : 'hint'} role="status" aria-label="Claim">
      This graph came with the claim that {symbol} is {!isExact && 'at most '}
      {value}. {outcome}
    </p>
  );
}
