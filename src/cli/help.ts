import { FORMATS } from '../formats/registry';
import { FAMILIES, specPattern } from '../graph/families/registry';
import { COMMAND_LINE_LIMITS, MOST_TABLED_VERTICES } from '../graph/limits';
import { grouped } from '../graph/wording';
import { ALGORITHMS } from '../solvers/registry';
import { VARIANT_NAMES, VARIANTS } from '../visibility/variants';
import { describeFlag, type Command } from './options';

function section(title: string, rows: readonly (readonly string[])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return [`${title}:`, ...rows.map(([name, text = '']) => `  ${name.padEnd(width)}  ${text}`.trimEnd())].join(
    '\n',
  );
}

function algorithmRows(): string[][] {
  return ALGORITHMS.flatMap(({ name, summary, parameters }) => [
    [name, summary],
    ...Object.entries(parameters).map(([key, parameter]) => [
      `  ${key}=${parameter.kind === 'program' ? 'FILE' : parameter.default}`,
      parameter.help ?? parameter.label,
    ]),
  ]);
}

export function commandHelp({ name, operands, summary, flags, rewords }: Command): string {
  const sections = [
    `Usage: sightline ${name} ${operands} [flags]`.replace('  ', ' '),
    summary,
    section(
      'Flags',
      flags.map((flag) => describeFlag(flag, { rewords })),
    ),
  ];
  if (flags.includes('algorithm') || flags.includes('algorithms'))
    sections.push(section('Algorithms and their parameters', algorithmRows()));
  if (flags.includes('variant') && !rewords?.variant)
    sections.push(
      section(
        'Variants',
        VARIANT_NAMES.map((variant) => [variant, VARIANTS[variant].rule]),
      ),
    );
  if (flags.includes('family'))
    sections.push(
      section(
        'Families',
        FAMILIES.map((family) => [specPattern(family)]),
      ),
    );
  if (flags.includes('format')) {
    sections.push(
      section(
        'Formats',
        FORMATS.map((format) => [format.name, format.title + (format.writable ? '' : ' (read only)')]),
      ),
    );
  }
  return `${sections.join('\n\n')}\n`;
}

export function generalHelp(commands: readonly Command[]): string {
  const { vertices, edges, fileBytes } = COMMAND_LINE_LIMITS;
  return [
    'Sightline finds mutual-visibility sets in graphs.',
    'Usage: sightline [COMMAND] [FILE|-] [flags]',
    section(
      'Commands',
      commands.map(({ name, summary }) => [name, summary]),
    ),
    section('Examples', [
      ['sightline solve --family grid:10,10'],
      ['sightline check --family petersen:5,2 --set 0,1,2'],
      ['sightline move --family grid:10,10 --robots 15'],
      ['geng -c 8 | sightline solve - --algorithm exact --json'],
    ]),
    `Limits: ${grouped(vertices)} vertices (${grouped(MOST_TABLED_VERTICES)} for count, patrol and algorithms other than auto), ${grouped(edges)} edges, ${fileBytes / 1e6} MB a file (graph6 and sparse6 stream without limit).`,
    'sightline COMMAND --help lists flags, algorithms, families and formats.\n',
  ].join('\n\n');
}
