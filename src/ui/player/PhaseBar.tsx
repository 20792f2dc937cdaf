import { ListTree, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted, grouped } from '../../graph/wording';
import type { PlayedFrame } from '../../solvers/playback/find-frame';
import type { Outline } from '../../solvers/playback/frame-list';
import { goTo } from '../../state/workspace/player';
import { Button } from '../controls/Button';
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
  const follows = phase !== null && phases?.follows;
  const isExample = phase !== null && !!phases && phase >= phases.count;
  const [nth, count] = isExample ? [phase - phases.count, phases.examples] : [phase, phases?.count];
  const isOpen = phase !== null && !isExample;
  useEscape(isOpen && !follows && (() => goTo({ place }, null)));
  return (
    <div className="phase-bar">
      <p className="phase-title">
        {still.title}
        {nth !== null && count !== undefined && (
          <span className="hint">
            {' '}
            {follows && `${follows}, `}
            {grouped(nth + 1)} of {grouped(count)}
          </span>
        )}
      </p>
      <p className="hint grow">{samplingNote(frame, outline)}</p>
      {phases && !follows && (
        <Button
          className="optional"
          icon={isOpen ? X : ListTree}
          look="link"
          onClick={() => goTo({ place }, isOpen ? null : 0)}
        >
          {isOpen ? 'Close' : 'Open'} {phases.whole}
        </Button>
      )}
    </div>
  );
}
