import { memo, useSyncExternalStore, type ComponentProps, type ReactElement } from 'react';
import { useFocus } from '../../state/focus';
import { usePreferences } from '../../state/preferences';
import { useWorkspace } from '../../state/workspace';
import { Button } from '../controls/Button';
import { ACTIONS, type ActionId } from './actions';
import { shownKey } from './shortcuts';

/** The stores that an action's `enabled` and `pressed` may read. */
function subscribe(onChange: () => void): () => void {
  const stops = [useWorkspace, useFocus, usePreferences].map((store) => store.subscribe(onChange));
  return () => stops.forEach((stop) => stop());
}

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
  const enabled = useSyncExternalStore(subscribe, () => action.enabled?.() ?? true);
  const pressed = useSyncExternalStore(subscribe, () => action.pressed?.());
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
