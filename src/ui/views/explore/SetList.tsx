import { Check, Copy } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button } from '../../controls/Button';
import { copyText } from '../../controls/clipboard';
import { Problem } from '../../controls/fields';

/** As in a CSV file, so that a comma in a name does not part it. */
const quoted = (name: string): string => (/[,"]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name);

/** The chosen vertices by name, ready to copy. */
export function SetList({ names }: { readonly names: readonly string[] }): ReactElement | null {
  const text = names.map(quoted).join(', ');
  const [attempt, setAttempt] = useState<{ text: string; copied: boolean }>();
  const copied = attempt?.text === text ? attempt.copied : undefined;
  if (names.length === 0) return null;
  return (
    <>
      <div className="set-list">
        <p role="group" aria-label="Chosen vertices" tabIndex={0}>
          {text}
        </p>
        <Button
          icon={copied ? Check : Copy}
          look="quiet"
          label={copied ? 'Copied' : 'Copy the set'}
          onClick={() => void copyText(text).then((done) => setAttempt({ text, copied: done }))}
        />
      </div>
      {copied === false && <Problem>The browser did not allow copying. Select the list and copy it.</Problem>}
    </>
  );
}
