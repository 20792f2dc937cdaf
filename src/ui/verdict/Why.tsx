import type { ReactElement } from 'react';
import { focusOn, useFocus } from '../../state/focus';
import type { Bound } from '../../visibility/bound';
import { boundMarks } from '../../visibility/marks';
import { Button } from '../controls/Button';

export type Side = 'least' | 'most';

interface Props {
  readonly bound: Bound;
  readonly side: Side;
  /** A set to show with a bound that has none of its own. */
  readonly set?: readonly number[];
  readonly children: string;
}

/** Draws a bound's evidence on the canvas. */
export function Why({ bound, side, set, children }: Props): ReactElement {
  const id = `${side} ${bound.kind} ${bound.value}`;
  const open = useFocus(({ exhibit }) => exhibit?.id === id);
  const exhibit = {
    id,
    title: `At ${side} ${bound.value}.`,
    text: bound.reason,
    marks: boundMarks({ set, ...bound }),
  };
  return (
    <Button look="link" aria-pressed={open} onClick={() => focusOn({ exhibit: open ? null : exhibit })}>
      {children}
    </Button>
  );
}
