import { ChevronFirst, ChevronLast, Film, Pause, Play, Square, StepBack, StepForward } from 'lucide-react';
import { memo, useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { holdControls, SPEEDS, type Controls, type Speed } from '../../state/app/timeline';
import { Button } from '../controls/Button';
import { Select } from '../controls/fields';
import { Menu } from '../controls/Menu';
import { ActionButton } from '../shell/ActionButton';
import { useGif, type GifSource } from './gif/use-gif';
import type { Limit } from './insets/painting';

const SPEED_OPTIONS = [
  { value: 'auto', label: 'Auto speed' },
  ...SPEEDS.map((speed) => ({ value: String(speed), label: `${speed} ${speed === 1 ? 'step' : 'steps'}/s` })),
];

/** A timeline's ways of moving. They must not change while it is on screen. */
export interface Drive extends Controls {
  tick(frames: number): void;
  setSpeed(speed: Speed): void;
}

function useClock(playing: boolean, rate: number, tick: Drive['tick']): void {
  const latest = useRef(rate);
  latest.current = rate;
  useEffect(() => {
    if (!playing) return;
    let before = performance.now();
    let owed = 0;
    let request = requestAnimationFrame(function onFrame() {
      const now = performance.now();
      owed += (Math.min(now - before, 100) * latest.current) / 1000;
      before = now;
      if (owed >= 1) tick(Math.floor(owed));
      owed %= 1;
      request = requestAnimationFrame(onFrame);
    });
    return () => cancelAnimationFrame(request);
  }, [playing, tick]);
}

const Buttons = memo(function Buttons({ playing, drive }: Pick<Props, 'playing' | 'drive'>): ReactElement {
  return (
    <div className="row tight">
      <ActionButton id="back" icon={StepBack} look="quiet" iconOnly />
      <Button
        icon={playing ? Pause : Play}
        look="primary"
        label={playing ? 'Pause' : 'Play'}
        onClick={drive.toggle}
      />
      <ActionButton id="forward" icon={StepForward} look="quiet" iconOnly />
    </div>
  );
});

const SpeedMenu = memo(function SpeedMenu({ speed, drive }: Pick<Props, 'speed' | 'drive'>): ReactElement {
  return (
    <Select
      label="Speed"
      value={String(speed ?? 'auto')}
      options={SPEED_OPTIONS}
      onChange={(value) => drive.setSpeed(value === 'auto' ? null : Number(value))}
    />
  );
});

interface Props {
  readonly drive: Drive;
  readonly position: number;
  readonly last: number;
  /** The position in words. */
  readonly counter: string;
  readonly playing: boolean;
  readonly speed: Speed;
  /** Frames a second, as things stand. */
  readonly rate: number;
  readonly gif: GifSource;
  readonly limit?: Limit;
  /** More items for its menu. */
  readonly items?: ReactNode;
  readonly children?: ReactNode;
}

/** Plays, steps and scrubs a run or a race. While it is on screen, the player's keys work it. */
export function Transport({
  drive,
  position,
  last,
  counter,
  playing,
  speed,
  rate,
  gif,
  limit,
  items,
  children,
}: Props): ReactElement {
  useClock(playing, rate, drive.tick);
  const { done, save, stop } = useGif(gif, limit);
  useEffect(() => {
    holdControls(drive);
    return () => holdControls(null);
  }, [drive]);
  return (
    <div className="transport" role="group" aria-label="Playback">
      <Buttons {...{ playing, drive }} />
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={counter}
        min={0}
        max={last}
        value={position}
        onChange={(event) => drive.seek(event.target.valueAsNumber)}
      />
      <p className="counter">{counter}</p>
      {children}
      {done !== null && (
        <Button icon={Square} title="Stop, and save what there is" onClick={stop}>
          Saving, {Math.round(100 * done)}%
        </Button>
      )}
      <Menu title="More" label="More: speed, jumps and GIF">
        <SpeedMenu {...{ speed, drive }} />
        <ActionButton id="first" icon={ChevronFirst} />
        <ActionButton id="last" icon={ChevronLast} />
        {items}
        <hr />
        <Button
          icon={Film}
          disabled={done !== null}
          title="Save as an animation for slides"
          onClick={() => void save()}
        >
          Save GIF
        </Button>
      </Menu>
    </div>
  );
}
