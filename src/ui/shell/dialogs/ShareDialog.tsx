import { Check, Copy } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { counted } from '../../../graph/wording';
import { shareLink } from '../../../state/links';
import { catchMoment } from '../../../state/moments';
import { useRoute } from '../../../state/route';
import { showDialog } from '../../../state/screen';
import { currentDocument } from '../../../state/workspace';
import { Button } from '../../controls/Button';
import { copyText } from '../../controls/clipboard';
import { Problem, Switch } from '../../controls/fields';
import { useAnswer } from '../../controls/use-answer';

function Link({ address }: { readonly address: string }): ReactElement {
  const [copied, setCopied] = useState<boolean>();
  return (
    <>
      <div className="row">
        <input
          className="grow"
          aria-label="Link"
          readOnly
          value={address}
          onFocus={(event) => event.target.select()}
        />
        <Button
          icon={copied ? Check : Copy}
          look="primary"
          onClick={() => void copyText(address).then(setCopied)}
        >
          {copied ? 'Copied' : 'Copy the link'}
        </Button>
      </div>
      {copied === false && (
        <Problem>The browser did not allow copying. Select the link and copy it by hand.</Problem>
      )}
      {address.length > 2000 && (
        <p className="hint">
          It has {counted(address.length, 'character')}, and some chat and mail programs cut long links. A
          file is safer.
        </p>
      )}
      {/^(localhost|127\.)/.test(location.hostname) && (
        <p className="hint">
          The address is this computer’s own, so it works only where Sightline runs at that address. Publish
          the app to share widely.
        </p>
      )}
    </>
  );
}

function GraphLink(): ReactElement {
  const caught = useAnswer(catchMoment).value;
  const [atMoment, setAtMoment] = useState(true);
  const { value, error } = useAnswer(
    useMemo(
      () => (caught ? () => shareLink(atMoment ? caught : { document: currentDocument() }) : null),
      [atMoment, caught],
    ),
  );
  return (
    <>
      <p>
        The link holds the whole graph, the chosen set and the solver settings. It opens as a new graph, and
        never replaces anyone’s work.
      </p>
      {caught?.moment && (
        <Switch
          label={
            caught.moment.kind === 'race'
              ? 'Open these lanes at this very moment'
              : 'Open the player at this very step'
          }
          value={atMoment}
          onChange={setAtMoment}
        />
      )}
      {value && <Link key={value} address={value} />}
      {!value && !error && <p className="hint">Making the link…</p>}
      {error && (
        <Problem>
          {error}{' '}
          <Button look="link" onClick={() => showDialog('export')}>
            Export a file
          </Button>
        </Problem>
      )}
    </>
  );
}

export function ShareDialog(): ReactElement {
  if (useRoute((route) => route.view) !== 'learn') return <GraphLink />;
  return (
    <>
      <p>The link opens this page of Learn.</p>
      <Link address={location.href} />
    </>
  );
}
