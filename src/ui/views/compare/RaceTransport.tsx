import { useEffect, type ReactElement } from 'react';
import { duration } from '../../../graph/wording';
import { PALETTES } from '../../../scene/palette';
import { LAST_POSITION, timeAt, timeScale } from '../../../solvers/playback/timeline';
import { useComparison } from '../../../state/comparison';
import {
  outlinesIn,
  pauseRace,
  RACE_RATE,
  seekRace,
  setClock,
  shootRace,
  stepRace,
  tickRace,
  toggleRace,
  useRace,
  type Race,
} from '../../../state/race';
import { algorithmTitle } from '../../controls/algorithms';
import { Segmented } from '../../controls/fields';
import { FilmButton } from '../../player/film/FilmButton';
import { LAST_SECONDS, type Stills } from '../../player/film/make-film';
import { Transport, type Drive } from '../../player/Transport';
import { laneSeries } from './lane-names';

const CLOCKS = [
  { value: 'progress', label: 'Own progress' },
  { value: 'time', label: 'Equal time' },
] as const;

const DRIVE: Drive = {
  toggle: toggleRace,
  step: stepRace,
  seek: seekRace,
  tick: tickRace,
  setSpeed: (speed) => useRace.setState({ speed }),
};

function counterAt(race: Race, position: number): string {
  return race.clock === 'time'
    ? duration(timeAt(timeScale(outlinesIn(race)), position))
    : `${Math.round((100 * position) / LAST_POSITION)}%`;
}

const raceFilm: Stills = async function* () {
  pauseRace();
  const { lanes } = useComparison.getState();
  const series = laneSeries(lanes, PALETTES.light.outline);
  for (let position = 0; position <= LAST_POSITION; position++) {
    const shots = await shootRace(position);
    const panels = lanes.map(({ id }, i) => ({
      heading: `${series[i].name} · best ${shots[id]?.found ?? 0} at ${counterAt(useRace.getState(), position)}`,
      colour: series[i].colour,
      slide: shots[id]?.slide,
    }));
    yield {
      panels,
      seconds: position === LAST_POSITION ? LAST_SECONDS : 1 / RACE_RATE,
      done: position / LAST_POSITION,
    };
  }
};

const raceName = (): string =>
  useComparison
    .getState()
    .lanes.map(({ algorithm }) => algorithmTitle(algorithm))
    .join(' vs ');

const TIMING_NOTES = {
  own: '',
  shared: 'Times are as shared; “Run all” measures them here.',
  remeasured: 'Times were measured again on this computer.',
};

const FILM_BUTTON = <FilmButton make={raceFilm} name={raceName} />;

/** The one timeline of all lanes. */
export function RaceTransport(): ReactElement {
  const race = useRace();
  const { position, playing, speed, clock, timing } = race;
  useEffect(() => pauseRace, []);
  return (
    <Transport
      drive={DRIVE}
      last={LAST_POSITION}
      counter={counterAt(race, position)}
      rate={speed ?? RACE_RATE}
      {...{ position, playing, speed }}
    >
      <Segmented label="Keep the lanes in step by" value={clock} options={CLOCKS} onChange={setClock} />
      {timing !== 'own' && <p className="hint optional timing-note">{TIMING_NOTES[timing]}</p>}
      {FILM_BUTTON}
    </Transport>
  );
}
