import type { ReactElement } from 'react';
import { FAMILIES, specPattern } from '../../graph/families/registry';
import { TextField, type Field } from './fields';

/** A list of graphs, with a family's member on each line. */
export function FamilyLines(
  field: Field<string> & { readonly lines: number; readonly maxLength?: number },
): ReactElement {
  return (
    <div className="family-lines">
      <TextField {...field} />
      <details>
        <summary>The families</summary>
        <ul>
          {FAMILIES.map((family) => (
            <li key={family.name}>
              {family.title}: <code>{specPattern(family)}</code>
            </li>
          ))}
        </ul>
      </details>
    </div>
  );
}
