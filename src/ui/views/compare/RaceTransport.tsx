import { useEffect, type ReactElement } from 'react';
import { duration } from '../../../graph/wording';
import { PALETTES } from '../../../picture/palette';
import { LAST_POSITION, timeAt, timeScale } from '../../../solvers/playback/timeline';
import { comparisonOf } from '../../../state/workspace/comparison';
import {
  outlinesIn,
  pauseRace,
  RACE_RATE,
  raceFrames,
  seekRace,
  setClock,
  setRaceSpeed,
  stepRace,
  tickRace,
  toggleRace,
  useRace,
  type Race,
} from '../../../state/workspace/race';
import { algorithmTitle } from '../../controls/algorithms';
import { Select } from '../../controls/fields';
import { LAST_SECONDS, type GifPages } from '../../player/gif/make-gif';
import type { Limit } from '../../player/insets/painting';
import { Transport, type Drive } from '../../player/Transport';
import { bestWords, laneSeries } from './lane-names';

const CLOCKS = [
  { value: 'progress', label: 'Own progress' },
  { value: 'time', label: 'Equal time' },
] as const;

const DRIVE: Drive = {
  toggle: toggleRace,
  step: stepRace,
  seek: seekRace,
  tick: tickRace,
  setSpeed: setRaceSpeed,
};

function counterAt(race: Race, position: number): string {
  return race.clock === 'time'
    ? duration(timeAt(timeScale(outlinesIn(race)), position))
    : `${Math.round((100 * position) / LAST_POSITION)}%`;
}

const raceGif: GifPages = async function* () {
  pauseRace();
  // The clock may be changed while it is being saved.
  const [race, comparison] = [useRace.now(), comparisonOf()];
  const series = laneSeries(comparison, PALETTES.light.outline);
  for (let position = 0; position <= LAST_POSITION; position++) {
    const frames = await raceFrames(position, race);
    const panels = comparison.lanes.map(({ id }, i) => ({
      heading: `${series[i].name} · ${bestWords(frames[id])} at ${counterAt(race, position)}`,
      colour: series[i].colour,
      still: frames[id]?.still,
    }));
    yield {
      panels,
      seconds: position === LAST_POSITION ? LAST_SECONDS : 1 / RACE_RATE,
      done: position / LAST_POSITION,
    };
  }
};

const raceName = (): string =>
  comparisonOf()
    .lanes.map(({ algorithm }) => algorithmTitle(algorithm))
    .join(' vs ');

const TIMING_NOTES = {
  own: '',
  shared: 'Times are as shared; “Run all” measures them here.',
  remeasured: 'Times were measured again on this computer.',
};

const GIF = { make: raceGif, name: raceName };

/** The one timeline of all lanes. */
export function RaceTransport({ limit }: { readonly limit?: Limit }): ReactElement {
  const race = useRace();
  const { position, playing, speed, clock, timing } = race;
  useEffect(() => pauseRace, []);
  return (
    <Transport
      drive={DRIVE}
      gif={GIF}
      last={LAST_POSITION}
      counter={counterAt(race, position)}
      rate={speed ?? RACE_RATE}
      {...{ position, playing, speed, limit }}
    >
      <Select
        hideLabel
        label="Keep the lanes in step by"
        value={clock}
        options={CLOCKS}
        onChange={setClock}
      />
      {timing !== 'own' && <p className="hint optional timing-note">{TIMING_NOTES[timing]}</p>}
    </Transport>
  );
}
