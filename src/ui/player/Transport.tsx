import { ChevronFirst, ChevronLast, Pause, Play, StepBack, StepForward, TrendingUp } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { grouped } from '../../graph/wording';
import { adjust, seek, SPEEDS, tick, togglePlaying, type Playback } from '../../state/player';
import { Button } from '../controls/Button';
import { Select } from '../controls/fields';
import { ActionButton } from '../shell/ActionButton';

const SPEED_OPTIONS = SPEEDS.map((speed) => ({
  value: String(speed),
  label: `${speed} ${speed === 1 ? 'step' : 'steps'}/s`,
}));

function useClock(playing: boolean, speed: number): void {
  useEffect(() => {
    if (!playing) return;
    let before = performance.now();
    let owed = 0;
    let request = requestAnimationFrame(function onFrame() {
      const now = performance.now();
      owed += (Math.min(now - before, 100) * speed) / 1000;
      before = now;
      if (owed >= 1) tick(Math.floor(owed));
      owed %= 1;
      request = requestAnimationFrame(onFrame);
    });
    return () => cancelAnimationFrame(request);
  }, [playing, speed]);
}

export function Transport({ playback }: { readonly playback: Playback }): ReactElement {
  const { place, outline, playing, speed, ended, job } = playback;
  useClock(playing, speed);
  const last = Math.max(0, outline.length - 1);
  const improvement = outline.improvements.find((at) => at > place);
  return (
    <div className="transport" role="group" aria-label="Playback">
      <div className="row tight">
        <ActionButton id="first" icon={ChevronFirst} look="quiet" iconOnly />
        <ActionButton id="back" icon={StepBack} look="quiet" iconOnly />
        <Button
          icon={playing ? Pause : Play}
          look="primary"
          label={playing ? 'Pause' : 'Play'}
          onClick={togglePlaying}
        />
        <ActionButton id="forward" icon={StepForward} look="quiet" iconOnly />
        <ActionButton id="last" icon={ChevronLast} look="quiet" iconOnly />
      </div>
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={last}
        value={place}
        onChange={(event) => seek(event.target.valueAsNumber)}
      />
      <p className="counter">
        {grouped(place)} / {grouped(last)}
        {!ended && '…'}
      </p>
      <Button
        icon={TrendingUp}
        className="optional"
        disabled={improvement === undefined}
        onClick={() => seek(improvement ?? place)}
      >
        {job ? 'Next improvement' : 'Next comparison'}
      </Button>
      <div className="optional">
        <Select
          label="Speed"
          hideLabel
          value={String(speed)}
          options={SPEED_OPTIONS}
          onChange={(value) => adjust({ speed: Number(value) })}
        />
      </div>
    </div>
  );
}
