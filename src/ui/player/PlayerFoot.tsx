import { TrendingUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { grouped } from '../../graph/wording';
import {
  placeIn,
  rateOf,
  seek,
  setSpeed,
  step,
  tick,
  togglePlaying,
  type Playback,
} from '../../state/workspace/player';
import { Button } from '../controls/Button';
import { usePointerWords } from '../controls/media';
import { runGif, runGifName } from './gif/run-gif';
import type { Limit } from './insets/painting';
import { Transport, type Drive } from './Transport';

const DRIVE: Drive = { toggle: togglePlaying, step, seek, tick, setSpeed };
const GIF = { make: runGif, name: runGifName };

/** What the frame on show says, and the controls of the player. */
export function PlayerFoot({
  playback,
  caption,
  limit,
}: {
  readonly playback: Playback;
  readonly caption: string;
  readonly limit?: Limit;
}): ReactElement {
  const { outline, playing, speed, ended, subject } = playback;
  const reword = usePointerWords();
  const [position, last] = [placeIn(playback), Math.max(0, outline.length - 1)];
  const improvement = outline.improvements.find((at) => at > position);
  const counter = `${grouped(position)} / ${grouped(last)}${ended ? '' : '…'}`;
  return (
    <div className="player-foot">
      <p className="narration" role="status" aria-label="Narration" aria-live={playing ? 'off' : 'polite'}>
        {reword(caption)}
      </p>
      <Transport
        drive={DRIVE}
        rate={rateOf(playback)}
        {...{ position, last, counter, playing, speed, limit }}
        gif={GIF}
        items={
          ('algorithm' in subject || 'check' in subject) && (
            <Button
              icon={TrendingUp}
              className="stays"
              disabled={improvement === undefined}
              onClick={() => seek(improvement ?? position)}
            >
              {'check' in subject ? 'Next comparison' : 'Next improvement'}
            </Button>
          )
        }
      />
    </div>
  );
}
