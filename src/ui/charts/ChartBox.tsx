import { Download, Table2 } from 'lucide-react';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Palette } from '../../picture/palette';
import { Boundary } from '../controls/Boundary';
import { Button } from '../controls/Button';
import { download } from '../controls/files';
import { Menu } from '../controls/Menu';
import { DASH_PATTERNS, FAINT_LOOK, LEVEL_LOOK, usePalette, type Mark, type Series } from './chart-parts';

const SYMBOL_PATHS = [
  'M11 2a4 4 0 100 8 4 4 0 100-8z',
  'M7 2h8v8h-8z',
  'M11 1l5 9h-10z',
  'M11 0l4 6-4 6-4-6z',
  'M10 1h2v4h4v2h-4v4h-2v-4h-4v-2h4z',
];

function Swatch({
  series: { colour, style = 0, mark: own, level, faint },
  mark: usual,
}: {
  readonly series: Series;
  readonly mark: Mark;
}): ReactElement {
  const mark = own ?? usual;
  return (
    <svg width={22} height={12} aria-hidden>
      {mark === 'line' && (
        <path
          d="M0 6h22"
          stroke={colour}
          strokeWidth={2.5}
          strokeDasharray={DASH_PATTERNS[style % DASH_PATTERNS.length]}
          {...(level && LEVEL_LOOK)}
          {...(faint && FAINT_LOOK)}
        />
      )}
      {mark !== 'line' && (
        <path d={SYMBOL_PATHS[mark === 'bar' ? 1 : style % SYMBOL_PATHS.length]} fill={colour} />
      )}
    </svg>
  );
}

/** The chart as it is on screen, with its title above and its legend below. */
function standaloneSvg(figure: HTMLElement, title: string, { ink, background }: Palette): string {
  const make = (name: string, attributes: Record<string, string | number>, text = ''): SVGElement => {
    const element = document.createElementNS('http://www.w3.org/2000/svg', name);
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
    element.textContent = text;
    return element;
  };
  const copyAt = (source: Element | null, x: number, y: number): SVGElement => {
    const group = make('g', { transform: `translate(${x} ${y})` });
    group.append(...[...(source?.childNodes ?? [])].map((node) => node.cloneNode(true)));
    return group;
  };
  const plot = figure.querySelector('.recharts-wrapper > svg');
  const { width, height } = plot?.getBoundingClientRect() ?? { width: 0, height: 0 };
  const entries = [...figure.querySelectorAll('.legend li')];
  const total = 36 + height + 20 * entries.length + 8;
  const svg = make('svg', {
    width,
    height: total,
    viewBox: `0 0 ${width} ${total}`,
    'font-family': 'Helvetica, Arial, sans-serif',
  });
  svg.append(
    make('rect', { width, height: total, fill: background }),
    make('text', { x: 12, y: 22, fill: ink, 'font-size': 15 }, title),
    copyAt(plot, 0, 30),
  );
  entries.forEach((entry, i) => {
    const y = 36 + height + 20 * i;
    svg.append(
      copyAt(entry.querySelector('svg'), 60, y),
      make('text', { x: 90, y: y + 10, fill: ink, 'font-size': 12 }, entry.textContent),
    );
  });
  return new XMLSerializer().serializeToString(svg);
}

interface Props {
  readonly title: string;
  readonly series: readonly Series[];
  readonly mark: Mark;
  /** The same data for those who prefer, or need, a table. */
  table(): ReactNode;
  readonly children: ReactNode;
}

export function ChartBox({ title, series, mark, table, children }: Props): ReactElement {
  const [asTable, setAsTable] = useState(false);
  const figure = useRef<HTMLElement>(null);
  const palette = usePalette();
  const save = (): void =>
    void (figure.current && download(title, 'svg', standaloneSvg(figure.current, title, palette)));
  return (
    <figure ref={figure} className="chart" aria-label={title}>
      <figcaption>
        <span className="grow">{title}</span>
        <Menu title="Data" label={`Data of “${title}”`}>
          <Button icon={Table2} aria-pressed={asTable} onClick={() => setAsTable(!asTable)}>
            Show as a table
          </Button>
          <Button icon={Download} disabled={asTable} onClick={save}>
            Save the chart as SVG
          </Button>
        </Menu>
      </figcaption>
      <Boundary name="The chart">{asTable ? table() : <div className="plot">{children}</div>}</Boundary>
      {!asTable && (
        <ul className="legend" aria-label="Series">
          {series.map((one) => (
            <li key={one.key}>
              <Swatch series={one} mark={mark} />
              {one.name}
            </li>
          ))}
        </ul>
      )}
    </figure>
  );
}
