// The registries, as the options of a menu.
import { FORMATS } from '../../formats/registry';
import { FAMILIES } from '../../graph/families/registry';

export const FORMAT_OPTIONS = [
  { value: '', label: 'Detect the format' },
  ...FORMATS.map(({ name, title }) => ({ value: name, label: title })),
];

/** The same, once detection has found a format. */
export function formatOptions(detected: string | undefined): typeof FORMAT_OPTIONS {
  const [automatic, ...named] = FORMAT_OPTIONS;
  const found = named.find(({ value }) => value === detected);
  return [found ? { value: '', label: `${found.label} (detected)` } : automatic, ...named];
}

export const FAMILY_OPTIONS = FAMILIES.map(({ name, title }) => ({ value: name, label: title }));
