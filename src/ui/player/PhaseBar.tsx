import { ListTree, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted, grouped } from '../../graph/wording';
import type { PlayedFrame } from '../../solvers/playback/find-frame';
import type { Outline } from '../../solvers/playback/frame-list';
import { goTo } from '../../state/workspace/player';
import { Button } from '../controls/Button';
import { Segmented } from '../controls/fields';
import { usePhone } from '../controls/media';
import { useEscape } from '../controls/use-escape';

/** What a viewer must know about the frames that are missing. */
function samplingNote({ skipped }: PlayedFrame, { sampled, stride }: Outline): string {
  if (skipped > 0) return `Sampled: ${counted(skipped, 'decision')} skipped before this one.`;
  if (stride > 1) return `Sampled: one frame in ${stride} is kept.`;
  return sampled ? 'Sampled: a long run is shown in short stretches.' : '';
}

/** Over the graph: what is happening in a word, and the way into the phases of this frame. */
export function PhaseBar({
  frame,
  outline,
}: {
  readonly frame: PlayedFrame;
  readonly outline: Outline;
}): ReactElement {
  const { still, place, phase, phases } = frame;
  const isPhone = usePhone();
  const hasTitles = phase !== null && !!phases?.titles;
  // A phone has no room for a button each, and stepping goes through them all.
  const titles = hasTitles && !isPhone ? phases?.titles : undefined;
  useEscape(phase !== null && !hasTitles && (() => goTo({ place }, null)));
  return (
    <div className="phase-bar">
      <p className={titles ? 'phase-title projected' : 'phase-title'}>
        {still.title}
        {phase !== null && phases && !titles && (
          <span className="hint">
            {' '}
            {grouped(phase + 1)} of {grouped(phases.count)}
          </span>
        )}
      </p>
      {titles && (
        <Segmented
          label="Phases"
          value={String(phase)}
          options={titles.map((label, i) => ({ value: String(i), label }))}
          onChange={(value) => goTo({ place }, Number(value))}
        />
      )}
      {!titles && <p className="hint grow">{samplingNote(frame, outline)}</p>}
      {phases && !hasTitles && (
        <Button
          className="optional"
          icon={phase === null ? ListTree : X}
          look="link"
          onClick={() => goTo({ place }, phase === null ? 0 : null)}
        >
          {phase === null ? 'Open' : 'Close'} {phases.whole}
        </Button>
      )}
    </div>
  );
}
