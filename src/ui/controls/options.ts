// The registries, as the options of a menu.
import { FORMATS } from '../../formats/registry';
import { FAMILIES } from '../../graph/families/registry';

export const FORMAT_OPTIONS = [
  { value: '', label: 'Detect the format' },
  ...FORMATS.map(({ name, title }) => ({ value: name, label: title })),
];

export const FAMILY_OPTIONS = FAMILIES.map(({ name, title }) => ({ value: name, label: title }));
