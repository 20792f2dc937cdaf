import type { ReactElement } from 'react';
import type { ReadChoices, Reading } from '../../formats/reading';
import { Button } from './Button';

interface Props {
  readonly reading: Pick<Reading, 'warnings' | 'ambiguities'>;
  onChoose(choices: ReadChoices): void;
}

/** What was left out of a file, and its other readings. */
export function ReadingNotes({ reading: { warnings, ambiguities }, onChoose }: Props): ReactElement {
  return (
    <>
      {warnings.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
      {ambiguities.map(({ taken, other }) => (
        <p key={taken}>
          {taken}{' '}
          <Button look="link" onClick={() => onChoose(other.choices)}>
            {other.label}
          </Button>
        </p>
      ))}
    </>
  );
}
