import { memo, type ComponentProps, type ReactElement } from 'react';
import { usePreferences } from '../../state/app/preferences';
import { useScreen } from '../../state/app/screen';
import { useWorkspace } from '../../state/workspace/current';
import { Button } from '../controls/Button';
import { ACTIONS, type ActionId } from './actions';
import { shownKey } from './shortcuts';

interface Props extends Pick<ComponentProps<typeof Button>, 'look' | 'icon' | 'className'> {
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
  // An action's `enabled` and `pressed` read the workspace, the preferences and the screen.
  usePreferences();
  useScreen();
  const enabled = useWorkspace(() => action.enabled?.() ?? true);
  const pressed = useWorkspace(() => action.pressed?.());
  if (hideDisabled && !enabled) return null;
  return (
    <Button
      icon={icon}
      label={label}
      title={keys.length > 0 ? `${label} (${shownKey(keys[0])})` : label}
      data-key={keys.length > 0 ? shownKey(keys[0]) : undefined}
      disabled={!enabled}
      aria-pressed={pressed}
      onClick={({ currentTarget: { form } }) => (!checksForm || form?.reportValidity()) && action.run()}
      {...rest}
    >
      {iconOnly ? undefined : label}
    </Button>
  );
});

/** The items of a menu, in groups. */
export function ActionGroups({
  groups,
}: {
  readonly groups: readonly (readonly ActionId[])[];
}): ReactElement[] {
  return groups.flatMap((ids, i) => [
    ...(i > 0 ? [<hr key={i} />] : []),
    ...ids.map((id) => <ActionButton key={id} id={id} />),
  ]);
}
