import type { ReactElement } from 'react';
import { groupBy } from '../../../experiments/statistics';
import { setPreferences, usePreferences } from '../../../state/app/preferences';
import { showDialog } from '../../../state/app/screen';
import { Button } from '../../controls/Button';
import { Switch } from '../../controls/fields';
import type { Action } from '../action';
import { ACTIONS } from '../actions';
import { shownKey } from '../shortcuts';

/** These belong to the canvas while it has the focus. */
const CANVAS_KEYS = [
  { label: 'Go to a nearby vertex', keys: ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'] },
  { label: 'Previous or next vertex', keys: ['[', ']'] },
  { label: 'Use the tool on it', keys: ['Enter', 'Space'] },
].map((entry) => ({ ...entry, group: 'On the canvas (Tab to it)' }));

export function HelpDialog(): ReactElement {
  const letterKeys = usePreferences((preferences) => preferences.letterKeys);
  const groups = groupBy<Pick<Action, 'label' | 'keys' | 'group'>, string>(
    [...CANVAS_KEYS, ...Object.values(ACTIONS).filter(({ keys }) => keys?.length)],
    ({ group }) => group,
  );
  return (
    <>
      <p>
        Choose as many vertices as you can, so that every two are joined by a shortest path with no other
        chosen vertex on it. New to this?{' '}
        <a href="#/learn" onClick={() => showDialog(null)}>
          Take the five-minute lessons
        </a>{' '}
        or open the{' '}
        <Button look="link" onClick={() => showDialog('glossary')}>
          glossary
        </Button>
        . Scroll (with Ctrl, where the page itself scrolls) or pinch to zoom; drag with two fingers or the
        right button to pan with any tool.
      </p>
      <div className="shortcuts">
        {[...groups].map(([group, actions]) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {actions.map(({ label, keys = [] }) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{shownKey(key)}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <Switch
        label="Single letters and digits act as shortcuts"
        value={letterKeys}
        onChange={(on) => setPreferences({ letterKeys: on })}
      />
    </>
  );
}
