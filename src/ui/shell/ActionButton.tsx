import { memo, type ComponentProps, type ReactElement } from 'react';
import { usePreferences } from '../../state/app/preferences';
import { useWorkspace } from '../../state/workspace/current';
import { Button } from '../controls/Button';
import { ACTIONS, type ActionId } from './actions';
import { shownKey } from './shortcuts';

interface Props extends Pick<ComponentProps<typeof Button>, 'look' | 'icon'> {
  readonly id: ActionId;
  readonly iconOnly?: boolean;
  readonly hideDisabled?: boolean;
  /** Acts only when the fields of its form are valid. */
  readonly checksForm?: boolean;
}

export const ActionButton = memo(function ActionButton({
  id,
  iconOnly,
  hideDisabled,
  checksForm,
  ...rest
}: Props): ReactElement | null {
  const action = ACTIONS[id];
  const { label, icon, keys = [] } = action;
  // An action's `enabled` and `pressed` read the workspace and the preferences.
  usePreferences();
  const enabled = useWorkspace(() => action.enabled?.() ?? true);
  const pressed = useWorkspace(() => action.pressed?.());
  if (hideDisabled && !enabled) return null;
  return (
    <Button
      icon={icon}
      label={label}
      title={keys.length > 0 ? `${label} (${shownKey(keys[0])})` : label}
      disabled={!enabled}
      aria-pressed={pressed}
      onClick={({ currentTarget: { form } }) => (!checksForm || form?.reportValidity()) && action.run()}
      {...rest}
    >
      {iconOnly ? undefined : label}
    </Button>
  );
});
