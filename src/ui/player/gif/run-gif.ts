import { counted } from '../../../graph/wording';
import type { PlayedFrame } from '../../../solvers/playback/find-frame';
import { naturalRate } from '../../../solvers/playback/stepping';
import { jobIn } from '../../../solvers/playback/subject';
import { pause, usePlayer } from '../../../state/workspace/player';
import { algorithmColour } from '../../controls/algorithms';
import { titleOf } from '../PlayerHead';
import { LAST_SECONDS, type GifPages } from './make-gif';

/** An animation has its first frames one by one, and at most so many more, evenly spread. */
const [FIRST_FRAMES, LATER_FRAMES] = [40, 100];
const SHORTEST_SECONDS = 0.25;

export function runGifName(): string {
  const { playback } = usePlayer.now();
  return playback ? titleOf(playback.subject) : '';
}

/** The run in the player, from its start, as it plays when left to itself. */
export const runGif: GifPages = async function* () {
  const { playback } = usePlayer.now();
  if (!playback) return;
  pause();
  const { subject, outline, recorder } = playback;
  const job = jobIn(subject);
  const last = outline.length - 1;
  const stride = Math.max(1, Math.ceil((last - FIRST_FRAMES) / LATER_FRAMES));
  const count = Math.min(last, FIRST_FRAMES) + Math.ceil(Math.max(0, last - FIRST_FRAMES) / stride);
  let frame: PlayedFrame | null = await recorder.findFrame({ at: { place: 0 }, phase: 'first' });
  for (let made = 0; frame;) {
    const { place, phase, still, skipped }: PlayedFrame = frame;
    const note =
      place > FIRST_FRAMES && stride > 1
        ? ` · one frame in ${stride}`
        : skipped > 0
          ? ` · ${counted(skipped, 'decision')} skipped`
          : '';
    const panel = {
      heading: titleOf(subject) + note,
      colour: job ? algorithmColour(job.algorithm) : undefined,
      still,
    };
    const seconds =
      place === last ? LAST_SECONDS : Math.max(SHORTEST_SECONDS, 1 / naturalRate(frame, outline.length));
    yield { panels: [panel], seconds, done: made / (count || 1) };
    if (phase !== null) frame = await recorder.findFrame({ at: { place }, phase: phase + 1 });
    else if (place === last) return;
    else {
      made++;
      frame = await recorder.findFrame({
        at: { place: Math.min(last, place + (place < FIRST_FRAMES ? 1 : stride)) },
        phase: 'first',
      });
    }
  }
};
