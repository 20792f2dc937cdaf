import { Check, Copy, Maximize2, Minimize2 } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { encode } from 'uqr';
import { counted } from '../../graph/wording';
import { Button } from './Button';
import { copyText } from './clipboard';
import { Problem } from './fields';
import { useEscape } from './use-escape';

/** The most that a QR code holds, and the most that phones read well from across a room. */
const QR = { most: 2953, easy: 900 };
const OWN_HOST = /^(localhost|.*\.localhost|127\..*|\[::1\]|0\.0\.0\.0|)$/;

function QrCode({ address }: { readonly address: string }): ReactElement {
  const { size, path } = useMemo(() => {
    const code = encode(address, { ecc: 'L', border: 4 });
    const squares = code.data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size: code.size, path: squares.join('') };
  }, [address]);
  const [large, setLarge] = useState(false);
  useEscape(large && (() => setLarge(false)));
  return (
    <div className={large ? 'qr large' : 'qr'}>
      <svg
        className="qr-code"
        role="img"
        aria-label="QR code of the link"
        viewBox={`0 0 ${size} ${size}`}
        shapeRendering="crispEdges"
        onClick={() => setLarge(!large)}
      >
        <rect width={size} height={size} fill="#fff" />
        <path d={path} fill="#000" />
      </svg>
      <Button icon={large ? Minimize2 : Maximize2} onClick={() => setLarge(!large)}>
        {large ? 'Shrink' : 'Enlarge'}
      </Button>
    </div>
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
      <details className="problem own-address">
        <summary>This link works only on this computer. How can others open it?</summary>
        <p>
          <strong>From anywhere:</strong> ask whoever runs your course’s website to put Sightline there. It is
          one folder, <code>dist</code>, with nothing to install.
        </p>
        <p>
          <strong>On the room’s Wi-Fi:</strong> in the terminal where you started Sightline, press Ctrl+C and
          start it again with <code>sightline serve --host 0.0.0.0</code>, which lets other devices connect.
          It prints an address such as <code>http://192.168.1.20:4173</code>.
        </p>
        <p>
          Then open your work at the new address, and share it from there. To carry it over, put that address
          in place of all that stands before the # of this link.
        </p>
      </details>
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
