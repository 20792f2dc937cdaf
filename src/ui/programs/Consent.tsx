import { Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../controls/Button';

/** Stands in for a run or a race that holds a program, until the user asks for it. */
export default function Consent({ onRun }: { onRun(): void }): ReactElement {
  return (
    <div className="consent row" role="status" aria-label="Waiting program">
      <p>
        <strong>This holds a program, which runs only when you say so.</strong> It cannot reach your files,
        your saved work or the network.
      </p>
      <Button once icon={Play} look="primary" onClick={onRun}>
        Run the program
      </Button>
    </div>
  );
}
