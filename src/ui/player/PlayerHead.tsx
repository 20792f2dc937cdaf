import { ArrowLeft, Check, SlidersHorizontal } from 'lucide-react';
import { memo, useState, type ReactElement } from 'react';
import type { Graph } from '../../graph/graph';
import { partsOf } from '../../graph/parameters';
import type { Job } from '../../solvers/job';
import { jobIn, type Subject } from '../../solvers/playback/subject';
import { ALGORITHMS } from '../../solvers/registry';
import { useIsViewing } from '../../state/app/screen';
import { closePlayer, leavePlayer, seek, stopRecording, type Playback } from '../../state/workspace/player';
import { showResult } from '../../state/workspace/solving';
import { VARIANTS } from '../../visibility/variants';
import { Dot, runName } from '../controls/algorithms';
import { Button } from '../controls/Button';
import { Segmented, Switch } from '../controls/fields';
import { usePhone } from '../controls/media';
import { Menu } from '../controls/Menu';
import { rerun } from './rerun';
import { Settings } from './Settings';

export function titleOf(subject: Subject, beside?: Job): string {
  if ('algorithm' in subject) return runName(subject, beside);
  if ('plan' in subject) return subject.title;
  return 'check' in subject
    ? 'The visibility check'
    : `Why ${VARIANTS[subject.variant].symbol} is at most ${subject.atMost}`;
}

type Props = Pick<Playback, 'subject' | 'outline' | 'ended' | 'result' | 'earlier'> & {
  readonly graph: Graph;
  readonly chapter?: string;
  /** Its settings cannot be changed, and its result is of no use elsewhere. */
  readonly isFixed: boolean;
};

/** The chapters in which a run only takes first sets and bounds. */
const UNDECIDED = ['Start', 'Result'];

export const PlayerHead = memo(function PlayerHead({
  subject,
  outline,
  ended,
  result,
  graph,
  earlier,
  chapter,
  isFixed,
}: Props): ReactElement {
  const [tuning, setTuning] = useState(false);
  const [viewing, isPhone] = [useIsViewing(), usePhone()];
  const shown = jobIn(subject);
  /** The job that may be changed and run again. */
  const job = viewing || isFixed ? null : shown;
  const { chapters } = outline;
  const { parameters: table = {}, whenWatched } =
    ALGORITHMS.find(({ name }) => name === job?.algorithm) ?? {};
  const wasCutShort =
    !!job && ended && graph.n > 0 && chapters.every(({ title }) => UNDECIDED.includes(title));
  const finish = (): void => {
    closePlayer();
    if (result) showResult(result);
  };
  const withoutShortcuts = (): void => {
    if (job)
      rerun({
        ...job,
        algorithm: 'shortcuts' in table ? job.algorithm : 'exact',
        parameters: { shortcuts: 'off' },
      });
  };
  const commands = (
    <>
      {job && (
        <Button icon={SlidersHorizontal} aria-pressed={tuning} onClick={() => setTuning(!tuning)}>
          Settings
        </Button>
      )}
      {ended && result && job && (
        <Button icon={Check} onClick={finish}>
          Use the result
        </Button>
      )}
    </>
  );
  return (
    <div className="player-head">
      {!viewing && (
        <Button icon={ArrowLeft} look="quiet" onClick={leavePlayer}>
          Back
        </Button>
      )}
      <h2>
        {shown && <Dot algorithm={shown.algorithm} />}
        {titleOf(subject, earlier?.job)}
      </h2>
      {!isPhone && (
        <Segmented
          label="Chapters"
          value={chapter ?? ''}
          options={chapters.map(({ title }) => ({ value: title, label: title }))}
          onChange={(wanted) => seek(chapters.find(({ title }) => title === wanted)?.start ?? 0)}
        />
      )}
      <span className="grow" />
      {job &&
        'shortcuts' in table &&
        (wasCutShort || job.parameters?.shortcuts === 'off' || whenWatched?.shortcuts) && (
          <Switch
            label="Shortcuts"
            value={job.parameters?.shortcuts !== 'off'}
            onChange={(on) => rerun({ ...job, parameters: { shortcuts: on ? 'on' : 'off' } })}
          />
        )}
      {!ended && <Button onClick={stopRecording}>Stop computing</Button>}
      {isPhone && job && partsOf(table).length > 0 && (
        <Button look="link" onClick={() => document.querySelector('.with-parts')?.scrollIntoView()}>
          Change a part
        </Button>
      )}
      {isPhone ? (
        <Menu title="Options">
          {commands}
          <p className="hint">Go to</p>
          {chapters.map(({ title, start }) => (
            <Button key={start} aria-pressed={title === chapter} onClick={() => seek(start)}>
              {title}
            </Button>
          ))}
        </Menu>
      ) : (
        commands
      )}
      {job && tuning && <Settings key={JSON.stringify(job)} job={job} onDone={() => setTuning(false)} />}
      {wasCutShort && job.parameters?.shortcuts !== 'off' && (
        <p className="player-note">
          A shortcut settled this graph before the method had to make a choice.{' '}
          <Button look="link" onClick={withoutShortcuts}>
            Watch {'shortcuts' in table ? 'it' : 'Branch and bound'} without shortcuts
          </Button>
        </p>
      )}
    </div>
  );
});
