import { useId, useMemo, type KeyboardEvent, type ReactElement } from 'react';
import type { Diagram, Point } from '../../graph/diagram';
import { neighboursOf } from '../../graph/graph';
import { vertexList } from '../../graph/wording';
import type { Picture } from '../../picture/picture';
import { vertexToward } from './hits';

export const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const ROLE_WORDS: Readonly<Record<string, string | undefined>> = {
  blocker: 'blocker',
  addable: 'can be added',
  selected: 'selected for editing',
  entering: 'just added',
  leaving: 'just dropped',
  proposed: 'proposed',
  goal: 'part of the goal',
  barred: 'slide refused',
  parentA: 'from parent A',
  parentB: 'from parent B',
};

/** How many vertices on either side of the cursor are in the page. */
const WINDOW = 30;

interface Props {
  readonly label: string;
  readonly diagram: Diagram;
  readonly picture: Picture;
  readonly cursor: number;
  onCursor(vertex: number): void;
  onActivate(vertex: number): void;
  onFocusChange(focused: boolean): void;
}

/** The canvas for keyboards and screen readers: an unseen list of its vertices, laid over it. */
export function VertexList({
  label,
  diagram,
  picture,
  cursor,
  onCursor,
  onActivate,
  onFocusChange,
}: Props): ReactElement {
  const id = useId();
  const { graph, labels } = diagram;
  const first = Math.max(0, cursor - WINDOW);
  const joined = useMemo(
    () =>
      labels.slice(first, cursor + WINDOW).map((_, i) =>
        vertexList(
          Array.from(neighboursOf(graph, first + i), (w) => labels[w]),
          6,
        ),
      ),
    [graph, labels, first, cursor],
  );

  const targetOf = ({ key, shiftKey }: KeyboardEvent): number | undefined => {
    const direction = ARROWS[key];
    if (direction) return shiftKey ? undefined : vertexToward(picture, cursor, direction);
    return { Home: 0, End: graph.n - 1, ']': (cursor + 1) % graph.n, '[': (cursor + graph.n - 1) % graph.n }[
      key
    ];
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (graph.n === 0 || event.ctrlKey || event.metaKey || event.altKey) return;
    const target = targetOf(event);
    if (target !== undefined) onCursor(target);
    else if (event.key === 'Enter' || event.key === ' ') onActivate(cursor);
    else return;
    event.preventDefault();
  };

  return (
    <div
      className="vertex-list"
      role={graph.n > 0 ? 'listbox' : 'group'}
      tabIndex={0}
      aria-label={`${label}. Arrow keys move among the vertices; Enter acts on one.`}
      aria-multiselectable={graph.n > 0 || undefined}
      aria-activedescendant={graph.n > 0 ? `${id}-${cursor}` : undefined}
      onKeyDown={onKeyDown}
      onFocus={() => onFocusChange(true)}
      onBlur={() => onFocusChange(false)}
    >
      <div className="visually-hidden" role="presentation">
        {picture.vertices.slice(first, cursor + WINDOW).map(({ roles, meaning }, i) => {
          const v = first + i;
          const words = [
            `Vertex ${labels[v]}`,
            ...roles.flatMap((role) => ROLE_WORDS[role] ?? []),
            ...(meaning ? [meaning] : []),
            `joined to ${joined[i] || 'none'}`,
          ];
          return (
            <div
              key={v}
              id={`${id}-${v}`}
              role="option"
              aria-selected={roles.includes('chosen')}
              aria-setsize={graph.n}
              aria-posinset={v + 1}
              onClick={() => onActivate(v)}
            >
              {words.join(', ')}
            </div>
          );
        })}
      </div>
    </div>
  );
}
