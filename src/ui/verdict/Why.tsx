import { ListTree } from 'lucide-react';
import type { ReactElement } from 'react';
import { exhibitOf } from '../../lessons/exhibit';
import { currentDocument } from '../../state/workspace/current';
import { focusOn, useFocus } from '../../state/workspace/focus';
import { watch } from '../../state/workspace/player';
import { goesByCases, type Bound } from '../../visibility/bound';
import { Button } from '../controls/Button';

export type Side = 'least' | 'most';

interface Props {
  readonly bound: Bound;
  readonly side: Side;
  /** A set to show with a bound that has none of its own. */
  readonly set?: readonly number[];
  readonly children: string;
}

/** Draws a bound's evidence on the canvas. An exhaustive search has no one picture, so it opens as its tree of cases. */
export function Why({ bound, side, set, children }: Props): ReactElement {
  const { kind, value } = bound;
  const open = useFocus(
    ({ exhibit }) => JSON.stringify(exhibit?.claim) === JSON.stringify({ side, kind, value }),
  );
  const walk = (): void =>
    void watch({ atMost: value, variant: currentDocument().variant, bound }, { paused: true });
  if (kind === 'exhaustive')
    return (
      <Button look="link" onClick={walk}>
        {children}
      </Button>
    );
  return (
    <>
      <Button
        look="link"
        aria-pressed={open}
        onClick={() => focusOn({ exhibit: open ? null : exhibitOf(bound, side, set) })}
      >
        {children}
      </Button>
      {open &&
        (kind === 'convex-cover' ||
          !!bound.groups?.length ||
          goesByCases(bound, currentDocument().graph.n)) && (
          <Button icon={ListTree} onClick={walk}>
            Walk through the proof
          </Button>
        )}
    </>
  );
}
