import type { ReactElement } from 'react';
import type { ReadChoices, Reading } from '../../formats/reading';
import { Button } from './Button';

interface Props {
  readonly reading: Pick<Reading, 'headerNote' | 'warnings' | 'ambiguities'>;
  /** In one paragraph, with another reading only if it is the only one. */
  readonly brief?: boolean;
  onChoose(choices: ReadChoices): void;
}

/** What was left out of a file, and its other readings. */
export function ReadingNotes({
  reading: { headerNote, warnings, ambiguities },
  brief,
  onChoose,
}: Props): ReactElement {
  const offered = brief && ambiguities.length > 1 ? [] : ambiguities;
  const unoffered = ambiguities.slice(offered.length).map(({ taken }) => taken);
  const header = ambiguities.some(({ taken }) => taken === headerNote) ? '' : headerNote;
  const told = [header, ...unoffered, ...warnings].filter(Boolean).join(' ');
  return (
    <>
      {told && <p>{told}</p>}
      {offered.map(({ taken, other }) => (
        <p key={taken}>
          {taken} Wrong?{' '}
          <Button look="link" onClick={() => onChoose(other.choices)}>
            {other.label}
          </Button>
        </p>
      ))}
    </>
  );
}
