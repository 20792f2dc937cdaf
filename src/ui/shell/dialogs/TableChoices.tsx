import type { ReactElement } from 'react';
import type { Excerpt } from '../../../formats/inspect';
import type { ReadChoices } from '../../../formats/reading';
import { Button } from '../../controls/Button';
import { Select, Switch } from '../../controls/fields';

interface Props {
  readonly excerpt: Excerpt;
  readonly choices: ReadChoices;
  onChange(choices: ReadChoices): void;
}

const END_LABELS = ['One end', 'Other end'];

/** Which columns of a table hold the ends of its edges, and whether its first row names them. */
export function TableChoices({ excerpt, choices, onChange }: Props): ReactElement | null {
  const { columns, used, ends, lines } = excerpt;
  if (columns.length < 2) return null;
  // Lists, matrices and SIF have no two columns of ends.
  const endless = !ends && lines.some(({ role }) => role === 'used');
  const options = [
    ...(ends ? [] : [{ value: '', label: 'Choose a column' }]),
    ...columns.map(({ mark, name }, j) => ({
      value: String(j + 1),
      label: `Column ${mark}${name && `: ${name}`}`,
    })),
  ];
  const current = ends?.map((j) => String(j + 1));
  const chooseEnd = (side: number, column: string): void => {
    const [mine, other] = current ? [current[side], current[1 - side]] : ['', column === '1' ? '2' : '1'];
    const pair = [column, other === column ? mine : other];
    // Columns are those of a table of edges, whatever the format was before.
    const format = ends ? choices.format : undefined;
    if (column) onChange({ ...choices, format, columns: side === 0 ? pair : pair.reverse() });
  };
  const chooseHeader = (yes: boolean): void => {
    const others = (choices.readings ?? []).filter((name) => !name.endsWith('header'));
    onChange({ ...choices, readings: [...others, yes ? 'header' : 'no-header'] });
  };
  const chooseTwo = (): void =>
    onChange({
      ...choices,
      format: undefined,
      columns: (used.length > 1 ? used.slice(0, 2) : [0, 1]).map((j) => String(j + 1)),
    });
  const headed = lines.some(({ role }) => role === 'header');
  return (
    <>
      {endless && <Button onClick={chooseTwo}>Pick columns by hand</Button>}
      {!endless &&
        END_LABELS.map((label, side) => (
          <Select
            key={label}
            {...{ label, options }}
            value={current?.[side] ?? ''}
            onChange={(column) => chooseEnd(side, column)}
          />
        ))}
      {(ends || headed) && (
        <Switch label="The first row names the columns" value={headed} onChange={chooseHeader} />
      )}
    </>
  );
}
