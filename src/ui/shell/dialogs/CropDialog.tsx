import { useEffect, useMemo, useRef, useState, type PointerEvent, type ReactElement } from 'react';
import { countWithin, isWithin, middlePart } from '../../../formats/maps/crop';
import type { Outline } from '../../../formats/reading';
import type { Area, Point } from '../../../graph/diagram';
import { BROWSER_LIMITS, MOST_TABLED_VERTICES } from '../../../graph/limits';
import { grouped, vertexCount } from '../../../graph/wording';
import { PALETTES } from '../../../picture/palette';
import { showDialog } from '../../../state/app/screen';
import { openSource, useImport, type ImportReport } from '../../../state/workspace/opening';
import { Button } from '../../controls/Button';
import { Form } from '../../controls/fields';
import { NumberField } from '../../controls/NumberField';
import { useTheme } from '../../controls/media';

const PICTURE_PIXELS = 1024;
const FIELDS = { left: 'From the left', top: 'From the top', columns: 'Width', rows: 'Height' };
const HANDLE_PIXELS = 16;

function Overview({ outline }: { readonly outline: Outline }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = PALETTES[useTheme()];
  const { unit, width, height, points, streets } = outline;
  const fitting = PICTURE_PIXELS / Math.max(width, height);
  const scale = unit === 'cells' ? Math.max(1, Math.floor(fitting)) : fitting;
  useEffect(() => {
    const pen = canvas.current?.getContext('2d');
    if (!pen) return;
    pen.setTransform(scale, 0, 0, scale, 0, 0);
    pen.fillStyle = unit === 'cells' ? palette.wall : palette.background;
    pen.fillRect(0, 0, width, height);
    [pen.fillStyle, pen.strokeStyle, pen.lineWidth] = [palette.background, palette.outline, 1.5 / scale];
    for (let i = 0; unit === 'cells' && i < points.length; i += 2) {
      const start = i;
      while (points[i + 2] === points[i] + 1 && points[i + 3] === points[i + 1]) i += 2;
      pen.fillRect(points[start], points[start + 1], points[i] - points[start] + 1, 1);
    }
    for (let i = 0; i < streets.length; i += 2) {
      pen.beginPath();
      for (const end of [streets[i], streets[i + 1]]) pen.lineTo(points[2 * end], points[2 * end + 1]);
      pen.stroke();
    }
  }, [unit, width, height, points, streets, scale, palette]);
  return <canvas ref={canvas} width={Math.ceil(width * scale)} height={Math.ceil(height * scale)} />;
}

/** What a drag makes of the frame: from its corner it is resized, from inside moved, and from outside drawn anew. */
function dragged({ width, height }: Outline, area: Area, from: Point, handle: number): (to: Point) => Area {
  const clamp = (value: number, most: number): number => Math.max(0, Math.min(most, Math.round(value)));
  const isOnCorner = Math.hypot(from.x - area.left - area.columns, from.y - area.top - area.rows) < handle;
  if (!isOnCorner && isWithin(area, from.x, from.y)) {
    return ({ x, y }) => ({
      ...area,
      left: clamp(area.left + x - from.x, width - area.columns),
      top: clamp(area.top + y - from.y, height - area.rows),
    });
  }
  const anchor = isOnCorner ? { x: area.left, y: area.top } : from;
  return (to) => {
    const [left, right] = [anchor.x, to.x].map((x) => clamp(x, width)).sort((a, b) => a - b);
    const [top, bottom] = [anchor.y, to.y].map((y) => clamp(y, height)).sort((a, b) => a - b);
    return right > left && bottom > top ? { left, top, columns: right - left, rows: bottom - top } : area;
  };
}

function Cropping({ source, choices, outline }: ImportReport & { readonly outline: Outline }): ReactElement {
  const { unit, width, height, points } = outline;
  const [area, setArea] = useState(() => choices.crop ?? middlePart(outline, MOST_TABLED_VERTICES));
  const count = useMemo(() => countWithin(outline, area), [outline, area]);
  const most = BROWSER_LIMITS.vertices;
  const drag = useRef<(to: Point) => Area>(null);
  const pointOf = ({ clientX, clientY, currentTarget }: PointerEvent): Point => {
    const box = currentTarget.getBoundingClientRect();
    return { x: ((clientX - box.left) * width) / box.width, y: ((clientY - box.top) * height) / box.height };
  };
  const press = (event: PointerEvent): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = dragged(
      outline,
      area,
      pointOf(event),
      (HANDLE_PIXELS * width) / event.currentTarget.clientWidth,
    );
  };
  const open = (): void => {
    showDialog(null);
    void openSource(source, { ...choices, crop: area });
  };
  const share = (length: number, whole: number): string => `${(100 * length) / whole}%`;
  const frame = {
    left: share(area.left, width),
    top: share(area.top, height),
    width: share(area.columns, width),
    height: share(area.rows, height),
  };
  let advice =
    count > MOST_TABLED_VERTICES ? ` Past ${grouped(MOST_TABLED_VERTICES)}, Auto is the only algorithm.` : '';
  if (count > most) advice = ` That is ${grouped(count - most)} too many: make the frame smaller.`;
  return (
    <Form onSubmit={open}>
      <p>
        This map has {vertexCount(points.length / 2)}, and the app takes {grouped(most)}. Drag the frame to
        move it, or its corner to resize it.
      </p>
      <div
        className="crop-map"
        style={{ width: `min(100%, ${(48 * width) / height}vh)` }}
        role="img"
        aria-label={`The whole map, ${grouped(width)} by ${grouped(height)} ${unit}`}
        onPointerDown={press}
        onPointerMove={(event) => drag.current && setArea(drag.current(pointOf(event)))}
        onLostPointerCapture={() => (drag.current = null)}
      >
        <Overview outline={outline} />
        <div className={count > most ? 'crop-frame too-large' : 'crop-frame'} style={frame} />
      </div>
      <fieldset className="row even crop-fields">
        <legend>The frame, in {unit}</legend>
        {(Object.keys(FIELDS) as (keyof Area)[]).map((key, i) => (
          <NumberField
            key={key}
            parameter={{
              kind: 'integer',
              label: FIELDS[key],
              default: 0,
              min: i >> 1,
              max: i % 2 ? height : width,
            }}
            value={area[key]}
            onChange={(value) => setArea({ ...area, [key]: value })}
          />
        ))}
      </fieldset>
      <div className="row">
        <p className="grow" role="status" aria-label="Part">
          <strong>{vertexCount(count)}</strong> in the frame.{advice}
        </p>
        <Button onClick={() => showDialog(null)}>Cancel</Button>
        <Button type="submit" look="primary" disabled={count === 0 || count > most}>
          Open this part
        </Button>
      </div>
    </Form>
  );
}

/** A map that is too large, with a frame around the part to open. */
export function CropDialog(): ReactElement | null {
  const report = useImport();
  return report?.outline ? <Cropping {...report} outline={report.outline} /> : null;
}
