// What clause learning holds in mind: the guesses in force, and the clauses that it has learnt.
import { grouped } from '../../../graph/wording';
import { mix } from '../../../picture/palette';
import { fillNames } from '../../../solvers/playback/frame';
import type { ClausesInset, Term } from '../../../solvers/playback/insets';
import { GAUGE_HEIGHT, gaugesPainting } from './gauges';
import { badInk, faint, muted, segment, write, type Painting, type Pen, type Surface } from './painting';

const [LEFT, CHIP, GAP, ROW] = [8, 26, 4, 32];
/** The room for the dots that stand for the terms that do not fit. */
const REST = 18;
/** Below this width, as in a lane, the headings are single words. */
const WORDY_WIDTH = 270;

interface Chip extends Term {
  readonly width: number;
  readonly ring?: string;
  readonly isStruck?: boolean;
}

function paintChip(pen: Pen, { palette }: Surface, chip: Chip, x: number, y: number): void {
  const { text, isChosen, width, ring, isStruck } = chip;
  pen.beginPath();
  pen.roundRect(x, y - CHIP / 2, width, CHIP, CHIP / 2);
  pen.fillStyle = isChosen ? mix(palette.background, palette.chosen, 0.35) : faint(palette);
  pen.fill();
  [pen.strokeStyle, pen.lineWidth] = [ring ?? muted(palette), ring ? 3 : 1];
  pen.stroke();
  write(pen, text, x + width / 2, y + 1, { colour: palette.ink, size: 14, room: width - 8 });
  if (isStruck) segment(pen, { x, y: y + CHIP / 2 }, { x: x + width, y: y - CHIP / 2 }, badInk(palette), 2);
}

/** As many chips as fit, counted from the end. */
function paintRow(pen: Pen, surface: Surface, chips: readonly Chip[], left: number, y: number): void {
  const room = surface.width - LEFT - left;
  let needed = chips.reduce((sum, { width }) => sum + width + GAP, 0);
  let cut = 0;
  while (cut < chips.length - 1 && needed + (cut > 0 ? REST : 0) > room) needed -= chips[cut++].width + GAP;
  const colour = muted(surface.palette);
  if (cut > 0) write(pen, '…', left, y + 1, { colour, size: 13, align: 'left' });
  let x = left + (cut > 0 ? REST : 0);
  for (const chip of chips.slice(cut)) {
    paintChip(pen, surface, chip, x, y);
    x += chip.width + GAP;
  }
}

export function clausesPainting(surface: Surface, inset: ClausesInset): Painting {
  const { width, height, palette, diagram } = surface;
  const { gauge, guesses, undone, clauses, total, aim, news } = inset;
  const above = gaugesPainting({ ...surface, height: GAUGE_HEIGHT }, [gauge]);
  const isWordy = width >= WORDY_WIDTH;
  const chipOf = (term: Term, ring?: string, isStruck?: boolean): Chip => {
    const text = fillNames(term.text, diagram.labels);
    return { ...term, text, ring, isStruck, width: Math.max(CHIP, Math.min(150, 12 + 7 * text.length)) };
  };
  const paint = (pen: Pen): void => {
    above.paint(pen);
    const say = (text: string, y: number, bold = false): void =>
      write(pen, text, LEFT, y, {
        ...{ colour: bold ? palette.ink : muted(palette), size: 13, align: 'left' },
        ...{ bold, room: width - 2 * LEFT },
      });
    let y = GAUGE_HEIGHT + 12;
    say(isWordy ? 'Guesses in force, in order' : 'Guesses', y, true);
    y += ROW - 4;
    if (guesses.length === 0) say('none', y);
    const row = guesses.map((term, i) => {
      const isNew = news === 'guess' && i === guesses.length - 1;
      return chipOf(term, isNew ? palette.clear : undefined, i >= guesses.length - undone);
    });
    paintRow(pen, surface, row, LEFT, y);
    y += ROW + 6;
    say(isWordy ? `Clauses: never together in ${aim}` : 'Clauses', y, true);
    y += ROW - 4;
    if (clauses.length === 0) say('none yet', y);
    const indent = LEFT + 16 + 8 * grouped(total).length;
    for (let i = 0; i < clauses.length && y + CHIP / 2 <= height; i++, y += ROW) {
      say(`${grouped(total - i)}.`, y + 1);
      const ring = news === 'clause' && i === 0 ? palette.blocker : undefined;
      const chips = clauses[i].map((term) => chipOf(term, ring));
      paintRow(pen, surface, chips, indent, y);
    }
  };
  return { paint, tiles: above.tiles };
}
