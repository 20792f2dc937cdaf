import { Check, Copy } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { encode } from 'uqr';
import { counted } from '../../graph/wording';
import { Button } from './Button';
import { copyText } from './clipboard';
import { Problem } from './fields';

/** The most that a QR code holds, and the most that phones read well from across a room. */
const QR = { most: 2953, easy: 900 };
const OWN_HOST = /^(localhost|.*\.localhost|127\..*|\[::1\]|0\.0\.0\.0|)$/;

function QrCode({ address }: { readonly address: string }): ReactElement {
  const { size, path } = useMemo(() => {
    const code = encode(address, { ecc: 'L', border: 4 });
    const squares = code.data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size: code.size, path: squares.join('') };
  }, [address]);
  return (
    <svg
      className="qr-code"
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}

export function CopyField({
  label,
  text,
  action,
}: {
  readonly label: string;
  readonly text: string;
  readonly action: string;
}): ReactElement {
  const [copy, setCopy] = useState<{ text: string; worked: boolean }>();
  const copied = copy?.text === text ? copy.worked : undefined;
  return (
    <>
      <div className="row">
        <input
          className="grow"
          aria-label={label}
          readOnly
          value={text}
          onFocus={(event) => event.target.select()}
        />
        <Button
          icon={copied ? Check : Copy}
          look="primary"
          onClick={() => void copyText(text).then((worked) => setCopy({ text, worked }))}
        >
          {copied ? 'Copied' : action}
        </Button>
      </div>
      {copied === false && (
        <Problem>The browser did not allow copying. Select the text and copy it by hand.</Problem>
      )}
    </>
  );
}

export function OwnAddressWarning(): ReactElement | false {
  return (
    OWN_HOST.test(location.hostname) && (
      <p className="problem">
        This address works only on this computer. For a room, start Sightline with{' '}
        <code>serve --host 0.0.0.0</code> and open the address that it prints, or publish the app.
      </p>
    )
  );
}

/** A link to copy or to scan, with whatever may keep it from arriving. */
export function ShareLink({ address }: { readonly address: string }): ReactElement {
  const { length } = new TextEncoder().encode(address);
  return (
    <>
      <CopyField label="Link" text={address} action="Copy the link" />
      <OwnAddressWarning />
      {length <= QR.most && <QrCode address={address} />}
      {length > QR.easy && (
        <p className="hint">
          It has {counted(address.length, 'character')}
          {length > QR.most
            ? ', too many for a QR code'
            : ', so its code is dense and must be scanned from close by'}
          .{length > 2000 && ' Some chat and mail programs cut long links; a file is safer.'}
        </p>
      )}
    </>
  );
}
